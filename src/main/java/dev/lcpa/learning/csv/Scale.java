package dev.lcpa.learning.csv;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.csv.Cells.UnclearException;
import dev.lcpa.learning.csv.PointTable.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/** How the chosen values become errors. The options say it, or else the name, or else a clear trend, with a warning. */
record Scale(Reading reading, Metric metric, boolean inPercent) {
    /** Only a reading under which the error loses this share of itself can be told from a plateau. */
    private static final double CLEAR_FALL = 0.15;

    /** Percentages that all lie this far above the other values are in another unit than those. */
    private static final double UNIT_GAP = 20;

    private static final String NAME_IT = "; name the column with the option errorColumn or accuracyColumn";

    static Scale of(Table table, ColumnChoice choice, ColumnNames asked, List<Warning> warnings) {
        Column first = choice.values().get(0);
        List<String> cells = choice.values().stream().flatMap(table::sampleOf).toList();
        if (Cells.mayHaveThousands(cells, table.delimiter())) {
            throw refusal(first, "have a mark that may separate thousands or decimals; write no thousands marks");
        }
        double[] numbers = cells.stream().mapToDouble(Cells::roughly).toArray();
        boolean anyNegative = Arrays.stream(numbers).anyMatch(number -> number < 0);
        Word measure = first.measure();
        boolean isScore = measure == Word.ACCURACY || measure == Word.SCORE || measure == Word.OPEN_SCORE;
        Trend trend = Trend.of(table, choice);
        if (!isScore && anyNegative && Arrays.stream(numbers).noneMatch(number -> number > 0)) {
            boolean mayBeNegated = measure == Word.RESULT || first.words().contains("neg");
            if (asked.accuracy() == null && (mayBeNegated ? trend.falls(0) : !trend.rises(0))) {
                throw refusal(first, "are negative and do not rise; add a constant to a loss that falls below 0");
            }
            warnings.add(new Warning("negated-loss", "No value is above 0, so they were read as a negated loss."));
            return new Scale(Reading.NEGATED_LOSS, requireNonNullElse(asked.metric(), Metric.LOSS), false);
        }
        if (asked.error() != null) {
            measure = measure == Word.LOSS ? measure : Word.ERROR;
        } else if (asked.accuracy() != null) {
            measure = isScore ? measure : anyNegative ? Word.OPEN_SCORE : Word.ACCURACY;
        } else if (measure == Word.RESULT || measure == Word.UNKNOWN) {
            measure = guessed(first, trend, asked, warnings);
            measure = measure == Word.ACCURACY && anyNegative ? Word.OPEN_SCORE : measure;
        } else if (trend.contradicts(measure)) {
            throw refusal(first, "would be errors above 0.5 that keep rising, so its name may mislead" + NAME_IT);
        }
        boolean isLoss = measure == Word.LOSS || measure == Word.OPEN_SCORE;
        Metric metric = requireNonNullElse(asked.metric(), isLoss ? Metric.LOSS : Metric.ERROR_RATE);
        Reading reading = switch (measure) {
            case ERROR, LOSS -> metric == Metric.LOSS ? Reading.LOSS : Reading.ERROR;
            case ACCURACY -> Reading.ACCURACY;
            default -> Reading.SCORE;
        };
        // A loss keeps its own unit, and scikit-learn's "percentage error" is a share already.
        boolean saysPercent = first.says(Word.PERCENT) && reading != Reading.LOSS;
        boolean isSureScore = reading.isScore() && (isScore || asked.accuracy() != null);
        return new Scale(reading, metric, isInPercent(first, cells, saysPercent, isSureScore));
    }

    /** Whether the values with no percent sign are percentages. Scores above 1 can only be. */
    private static boolean isInPercent(Column column, List<String> cells, boolean saysPercent, boolean isScore) {
        TreeSet<Double> bare = new TreeSet<>();
        cells.stream()
                .filter(cell -> Cells.isNumber(cell) && !Cells.hasPercentSign(cell))
                .forEach(cell -> bare.add(Cells.roughly(cell)));
        double highestShare = requireNonNullElse(bare.floor(1.0), 0.0);
        double lowestPercent = requireNonNullElse(bare.higher(1.0), 0.0);
        boolean anySigned = cells.stream().anyMatch(Cells::hasPercentSign);
        boolean looksLikePercent = saysPercent
                ? lowestPercent > UNIT_GAP * highestShare || (isScore && lowestPercent == 0)
                : anySigned || (isScore && lowestPercent > 0);
        if (looksLikePercent && (highestShare > 0 || (!saysPercent && !isScore && lowestPercent > 0))) {
            throw refusal(column, "may mix shares and percentages; write all as shares, or all with a percent sign");
        }
        return saysPercent || (isScore && lowestPercent > 0);
    }

    private static Word guessed(Column column, Trend trend, ColumnNames asked, List<Warning> warnings) {
        boolean isResult = column.measure() == Word.RESULT;
        boolean rises = trend.rises(isResult && trend.level() > 0.5 && trend.level() < 1 ? 0 : CLEAR_FALL);
        if (!rises && (isResult || !trend.falls(CLEAR_FALL)) && asked.metric() != Metric.LOSS) {
            throw refusal(column, "neither rise nor fall so as to show what it measures" + NAME_IT);
        }
        String detail = "The name does not say what was measured, so the trend decided" + NAME_IT + " to be sure.";
        warnings.add(new Warning(rises ? "read-as-accuracy" : "read-as-loss", detail));
        return rises ? Word.ACCURACY : Word.LOSS;
    }

    private static TableException refusal(Column column, String fault) {
        return new TableException("has values in %s that %s", column.quoted(), fault);
    }

    double errorOf(String cell) {
        BigDecimal written = Cells.value(cell, inPercent);
        BigDecimal value = reading == Reading.NEGATED_LOSS ? written.negate() : written;
        double error = (reading.isScore() ? ONE.subtract(value, MathContext.DECIMAL128) : value).doubleValue();
        if (error >= 0 && error <= metric.capped(Measurement.LARGEST_LOSS)) {
            return error;
        }
        if (value.signum() < 0) {
            throw new UnclearException(reading == Reading.NEGATED_LOSS ? "has the wrong sign" : "is negative");
        }
        if (metric == Metric.LOSS && !reading.isScore()) {
            throw new UnclearException("is above 1e15");
        }
        String advice =
                "if it is a percentage, add a percent sign to the values or to the header, and if it is a loss, give the options metric=loss and errorColumn";
        throw new UnclearException(inPercent || Cells.hasPercentSign(cell) ? "is above 100%" : "is above 1; " + advice);
    }
}
