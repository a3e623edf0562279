package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * The columns that hold a table's sizes and values. Names propose, the data check, and what stays open is refused.
 *
 * @param values one column, or one for each fold
 * @param isAccuracy whether they hold one minus the error
 */
record ColumnChoice(Column size, List<Column> values, boolean isAccuracy, List<Warning> warnings) {
    /** What rounding to two decimals can put between an error and one minus its accuracy. */
    private static final double ROUNDING = 0.011;

    private static final double CLEAR_TREND = 0.3;

    static boolean hasCandidates(Table table, ColumnNames asked) {
        return !candidates(table, asked.size(), Column::sizeRank).isEmpty()
                && !candidates(table, valueOption(asked), Column::valueRank).isEmpty();
    }

    static ColumnChoice of(Table table, ColumnNames asked) {
        Column size = sizeOf(table, asked.size());
        String named = valueOption(asked);
        List<Column> values = surest(
                table,
                named,
                Column::valueRank,
                "errors or accuracies on validation or test data",
                "errorColumn or accuracyColumn");
        if (values.size() > 1 && !areFolds(values) && (named == null || !named.contains("*"))) {
            values = List.of(oneOf(table, values));
        }
        if (values.contains(size)) {
            throw new TableException(
                    "would have its sizes and its values both in %s; check the options".formatted(size.quoted()));
        }
        Column first = values.get(0);
        if (named != null || first.says(Word.ERROR) != first.says(Word.ACCURACY)) {
            return new ColumnChoice(
                    size, values, named != null ? asked.error() == null : first.says(Word.ACCURACY), List.of());
        }
        if (!rises(table, size, values)) {
            throw new TableException(
                    "does not say what %s measures, and its values do not rise with the size as accuracies would; name it with the option errorColumn or accuracyColumn, where * stands for any text. %s"
                            .formatted(first.quoted(), table.listing()));
        }
        return new ColumnChoice(
                size,
                values,
                true,
                List.of(new Warning(
                        "read-as-accuracy",
                        "The name %s does not say what was measured. Its values rise with the size, so they were read as accuracies. Confirm that with the option accuracyColumn."
                                .formatted(Cells.quote(first.name())))));
    }

    private static @Nullable String valueOption(ColumnNames asked) {
        return asked.error() != null ? asked.error() : asked.accuracy();
    }

    private static List<Column> candidates(Table table, @Nullable String named, ToIntFunction<Column> rank) {
        if (named == null) {
            return table.columns().stream()
                    .filter(column -> rank.applyAsInt(column) != Column.UNFIT)
                    .toList();
        }
        String wanted = Cells.tidy(named);
        List<Column> exact = table.columns().stream()
                .filter(column -> column.name().equalsIgnoreCase(wanted))
                .toList();
        return exact.isEmpty()
                ? table.columns().stream()
                        .filter(column -> matches(column.name(), wanted))
                        .toList()
                : exact;
    }

    /** One star in the pattern stands for any text. */
    private static boolean matches(String name, String pattern) {
        int star = pattern.indexOf('*');
        int tail = pattern.length() - star - 1;
        return star >= 0
                && !name.isEmpty()
                && name.length() >= star + tail
                && name.regionMatches(true, 0, pattern, 0, star)
                && name.regionMatches(true, name.length() - tail, pattern, star + 1, tail);
    }

    /** The candidates of the best rank, among those that hold numbers. Within a rank, those that vary come first. */
    private static List<Column> surest(
            Table table, @Nullable String named, ToIntFunction<Column> rank, String role, String option) {
        List<Column> found = candidates(table, named, rank);
        if (found.isEmpty()) {
            throw new TableException(
                    named != null
                            ? "has no column %s; check the spelling of the option. %s"
                                    .formatted(Cells.quote(named), table.listing())
                            : "has no column whose name says that it holds %s; name one with the option %s. %s"
                                    .formatted(role, option, table.listing()));
        }
        if (named != null) {
            return found;
        }
        // An empty column stays in, so that failed validation runs are not replaced by training figures.
        List<Column> numeric = preferring(
                found,
                column -> distinctNumbers(table, column) > 0
                        || (column.says(Word.HELD_OUT)
                                && found.stream()
                                                .filter(other -> other.says(Word.HELD_OUT))
                                                .count()
                                        == 1));
        int best = numeric.stream().mapToInt(rank).min().orElseThrow();
        List<Column> ranked = numeric.stream()
                .filter(column -> rank.applyAsInt(column) == best)
                .toList();
        return areFolds(ranked) ? ranked : preferring(ranked, column -> distinctNumbers(table, column) > 1);
    }

    private static long distinctNumbers(Table table, Column column) {
        return Arrays.stream(table.numbersOf(column))
                .filter(Double::isFinite)
                .distinct()
                .count();
    }

    private static List<Column> preferring(List<Column> columns, Predicate<Column> test) {
        List<Column> passing = columns.stream().filter(test).toList();
        return passing.isEmpty() ? columns : passing;
    }

    private static Column sizeOf(Table table, @Nullable String named) {
        // A column that never changes, such as the size of the whole data set, gives way to any that does.
        Map<Column, Integer> ranks = new HashMap<>();
        ToIntFunction<Column> rank = column -> ranks.computeIfAbsent(
                column,
                key -> key.sizeRank() == Column.UNFIT
                        ? Column.UNFIT
                        : key.sizeRank() + (distinctNumbers(table, key) > 1 ? 0 : 10));
        List<Column> sizes = preferring(
                surest(table, named, rank, "counts of training samples", "sizeColumn"),
                column -> Arrays.stream(table.numbersOf(column)).noneMatch(number -> number % 1 > 0));
        Column size = sizes.get(0);
        if (!sizes.stream().allMatch(other -> Arrays.equals(table.numbersOf(other), table.numbersOf(size)))) {
            throw rivals(table, sizes, "sizeColumn");
        }
        if (size.isShare()) {
            throw new TableException(
                    "gives its sizes in %s as shares, and a curve needs counts of samples; add a column of counts, and name it with the option sizeColumn. %s"
                            .formatted(size.quoted(), table.listing()));
        }
        return size;
    }

    private static boolean areFolds(List<Column> columns) {
        Optional<String> stem = columns.get(0).foldStem();
        return stem.isPresent()
                && IntStream.range(0, columns.size())
                        .allMatch(i -> columns.get(i).foldStem().equals(stem)
                                && columns.get(i).fitsFold(i));
    }

    /** Of an error and an accuracy, either will do if they agree. An "error" that is far too small for that is an error bar. */
    private static Column oneOf(Table table, List<Column> rivals) {
        List<Column> errors =
                rivals.stream().filter(column -> column.says(Word.ERROR)).toList();
        List<Column> accuracies = rivals.stream()
                .filter(column -> column.says(Word.ACCURACY) && !column.says(Word.ERROR))
                .toList();
        if (rivals.size() == 2 && errors.size() == 1 && accuracies.size() == 1) {
            double[] error = sharesOf(table, errors.get(0));
            double[] accuracy = sharesOf(table, accuracies.get(0));
            int[] both = IntStream.range(0, error.length)
                    .filter(row -> Double.isFinite(error[row] + accuracy[row]))
                    .toArray();
            if (Arrays.stream(both).allMatch(row -> Math.abs(1 - accuracy[row] - error[row]) <= ROUNDING)) {
                return errors.get(0);
            }
            if (Arrays.stream(both).allMatch(row -> error[row] < (1 - accuracy[row]) / 2)) {
                return accuracies.get(0);
            }
        }
        throw rivals(
                table,
                rivals,
                accuracies.isEmpty() && !errors.isEmpty()
                        ? "errorColumn"
                        : errors.isEmpty() ? "accuracyColumn" : "errorColumn or accuracyColumn");
    }

    private static double[] sharesOf(Table table, Column column) {
        double[] numbers = table.numbersOf(column);
        boolean inPercent = Arrays.stream(numbers).anyMatch(number -> number > 1)
                || (column.says(Word.PERCENT)
                        && table.sample().stream().noneMatch(row -> Cells.hasPercentSign(row.cell(column.index()))));
        return Arrays.stream(numbers)
                .map(number -> inPercent ? number / 100 : number)
                .toArray();
    }

    private static boolean rises(Table table, Column size, List<Column> values) {
        SimpleRegression trend = new SimpleRegression();
        double[] sizes = table.numbersOf(size);
        for (Column column : values) {
            double[] numbers = table.numbersOf(column);
            IntStream.range(0, sizes.length)
                    .filter(row -> sizes[row] > 0 && Double.isFinite(numbers[row]))
                    .forEach(row -> trend.addData(Math.log(sizes[row]), numbers[row]));
        }
        // A score is higher for a better model by convention, so noise alone is no reason to doubt it.
        return values.get(0).says(Word.SCORE) ? !(trend.getR() < -CLEAR_TREND) : trend.getR() > CLEAR_TREND;
    }

    private static TableException rivals(Table table, List<Column> rivals, String option) {
        return new TableException("has rival columns, %s; choose one with the option %s. %s"
                .formatted(
                        rivals.stream().limit(5).map(Column::quoted).collect(Collectors.joining(" and ")),
                        option,
                        table.listing()));
    }
}
