package dev.lcpa.learning.csv;

import dev.lcpa.cell.Metric;
import java.util.List;
import java.util.Map;

/**
 * What was made of a file's columns, by their names.
 *
 * @param values one column, or one for each fold
 * @param metric what the points measure, and so how to fit them
 * @param labels each column that tells several curves apart, with its labels; the titles of stacked tables are "table"
 */
public record ColumnsRead(
        List<String> all,
        String size,
        List<String> values,
        Reading reading,
        Metric metric,
        Map<String, List<String>> labels) {

    /** What the values were taken for. One minus an accuracy or a score is the error. */
    public enum Reading {
        ERROR,
        ACCURACY,
        SCORE,
        LOSS,
        NEGATED_LOSS;

        boolean isScore() {
            return this == ACCURACY || this == SCORE;
        }
    }

    public ColumnsRead(
            List<String> all, String size, List<String> values, boolean isAccuracy, Map<String, List<String>> labels) {
        this(all, size, values, isAccuracy ? Reading.ACCURACY : Reading.ERROR, Metric.ERROR_RATE, labels);
    }

    /** Whether the values hold one minus the error. */
    public boolean isAccuracy() {
        return reading.isScore();
    }
}
