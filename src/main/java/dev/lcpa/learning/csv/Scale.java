package dev.lcpa.learning.csv;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.csv.ColumnsRead.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How the chosen values become errors. The options say it, or else the name, or else the values, with a warning. */
record Scale(Reading reading, Metric metric, boolean inPercent) {
    private static final double CLEAR_TREND = 0.3;

    static Scale of(Table table, ColumnChoice choice, ColumnNames asked, List<Warning> warnings) {
        Column first = choice.values().get(0);
        String name = Cells.quote(first.name());
        List<String> cells = choice.values().stream().flatMap(table::sampleOf).toList();
        if (Cells.mayHaveThousands(cells, table.delimiter())) {
            throw new TableException(
                    "has values in %s whose mark may separate thousands or decimals; write them without thousands separators"
                            .formatted(first.quoted()));
        }
        double[] numbers = cells.stream()
                .mapToDouble(Cells::roughly)
                .filter(Double::isFinite)
                .toArray();
        boolean anyNegative = Arrays.stream(numbers).anyMatch(number -> number < 0);
        Word measure = first.measure();
        boolean isScore = measure == Word.ACCURACY || measure == Word.SCORE || measure == Word.OPEN_SCORE;
        if (!isScore && anyNegative && Arrays.stream(numbers).allMatch(number -> number <= 0)) {
            warnings.add(new Warning(
                    "negated-loss",
                    "No value in %s is above 0, so they were read as a loss with a minus sign, as scikit-learn gives it."
                            .formatted(name)));
            return new Scale(Reading.NEGATED_LOSS, Objects.requireNonNullElse(asked.metric(), Metric.LOSS), false);
        }
        if (asked.error() != null) {
            measure = measure == Word.LOSS ? measure : Word.ERROR;
        } else if (asked.accuracy() != null) {
            measure = isScore ? measure : anyNegative ? Word.OPEN_SCORE : Word.ACCURACY;
        } else if (measure == Word.RESULT || measure == Word.UNKNOWN) {
            measure = guessed(table, choice, asked, anyNegative, warnings);
        }
        boolean isLoss = measure == Word.LOSS || measure == Word.OPEN_SCORE;
        Metric metric = Objects.requireNonNullElse(asked.metric(), isLoss ? Metric.LOSS : Metric.ERROR_RATE);
        Reading reading = switch (measure) {
            case ERROR, LOSS -> metric == Metric.LOSS ? Reading.LOSS : Reading.ERROR;
            case ACCURACY -> Reading.ACCURACY;
            default -> Reading.SCORE;
        };
        // A loss keeps its own unit, and scikit-learn's "percentage error" is a share already.
        boolean inPercent = first.says(Word.PERCENT) && reading != Reading.LOSS;
        if (!inPercent
                && (isScore || asked.accuracy() != null)
                && asked.error() == null
                && 2 * Arrays.stream(numbers).filter(number -> number > 1).count() > numbers.length) {
            warnings.add(new Warning(
                    "read-as-percent",
                    "Most values in %s are above 1, so all were read as percentages.".formatted(name)));
            inPercent = true;
        }
        return new Scale(reading, metric, inPercent);
    }

    private static Word guessed(
            Table table, ColumnChoice choice, ColumnNames asked, boolean anyNegative, List<Warning> warnings) {
        Column first = choice.values().get(0);
        SimpleRegression trend = new SimpleRegression();
        double[] sizes = table.sizesOf(choice.size());
        for (Column column : choice.values()) {
            double[] numbers = table.numbersOf(column);
            for (int row = 0; row < sizes.length; row++) {
                if (sizes[row] > 0 && Double.isFinite(numbers[row])) {
                    trend.addData(Math.log(sizes[row]), numbers[row]);
                }
            }
        }
        boolean rises = trend.getR() > CLEAR_TREND;
        boolean falls = !rises && (trend.getR() < -CLEAR_TREND || asked.metric() == Metric.LOSS);
        if (!rises && !falls && first.measure() != Word.RESULT) {
            throw new TableException(
                    "does not say what %s measures, and its values neither rise nor fall with the size; name it with the option errorColumn or accuracyColumn, where * stands for any text"
                            .formatted(first.quoted()));
        }
        warnings.add(new Warning(
                falls ? "read-as-loss" : "read-as-accuracy",
                "The name %s does not say what was measured. From the way that its values change with the size, they were read as %s."
                        .formatted(
                                Cells.quote(first.name()),
                                falls
                                        ? "losses or errors. Confirm that with the options errorColumn and metric"
                                        : "accuracies or scores. Confirm that with the option accuracyColumn")));
        return falls ? Word.LOSS : anyNegative ? Word.OPEN_SCORE : Word.ACCURACY;
    }

    double errorOf(String cell) throws Cells.UnclearException {
        BigDecimal written = Cells.value(cell, inPercent);
        BigDecimal value = reading == Reading.NEGATED_LOSS ? written.negate() : written;
        double error =
                (reading.isScore() ? BigDecimal.ONE.subtract(value, MathContext.DECIMAL128) : value).doubleValue();
        if (error >= 0 && error <= metric.capped(Measurement.LARGEST_LOSS)) {
            return error;
        }
        throw new Cells.UnclearException(faultOf(value, inPercent || Cells.hasPercentSign(cell)));
    }

    private String faultOf(BigDecimal value, boolean isPercentage) {
        if (value.signum() < 0) {
            return reading == Reading.NEGATED_LOSS ? "is positive among negated losses" : "is negative";
        }
        if (metric == Metric.LOSS && !reading.isScore()) {
            return "is above 1e15";
        }
        return isPercentage
                ? "is above 100%"
                : "is above 1; if it is a percentage, add a percent sign to the values or to the header, and if it is a loss, give the options metric=loss and errorColumn";
    }
}
