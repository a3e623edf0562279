package dev.lcpa.learning.csv;

import dev.lcpa.cell.Metric;
import java.util.List;

/**
 * What was made of a file's columns, by their names.
 *
 * @param values one column, or one for each fold
 * @param metric what the points measure, and so how to fit them
 */
public record ColumnsRead(List<String> all, String size, List<String> values, Reading reading, Metric metric) {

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
}
