package dev.lcpa.learning.csv;

import static org.apache.commons.io.FilenameUtils.wildcardMatch;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.IOCase;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The columns that hold a table's sizes and values. Names propose, the data check, and what stays open is refused.
 *
 * @param values one column, or one for each fold
 */
record ColumnChoice(Column size, List<Column> values) {
    /** What rounding to two decimals can put between an error and one minus its accuracy. */
    private static final double TWO_DECIMALS_APART = 0.011;

    private static final String VALUE_OPTIONS = "errorColumn or accuracyColumn";

    /** A loss comes after any score, and a name with unknown words after a plain one. Then the vocabulary's order decides. */
    private static final Comparator<Column> PREFERENCE = Comparator.comparing(
                    (Column column) -> column.measure().compareTo(Word.LOSS) >= 0)
            .thenComparing(column -> !column.model().isEmpty())
            .thenComparing(ColumnChoice::kindOf)
            .thenComparing(column -> Word.HELD_OUT.placeOf(column.words()))
            .thenComparing(Column::measure)
            .thenComparing(column -> column.measure().placeOf(column.words()))
            .thenComparing(column -> !column.says(Word.MEAN))
            .thenComparing(column -> column.words().size())
            .thenComparing(Column::name);

    static boolean hasCandidates(List<Column> columns, ColumnNames asked) {
        Predicate<String> namesAColumn = choice -> columns.stream().anyMatch(one -> Word.mentions(one.name(), choice));
        return !candidates(columns, asked.size(), Column::sizeRank).isEmpty()
                && (!candidates(columns, valueOption(asked), Column::valueRank).isEmpty()
                        || asked.curve().stream().anyMatch(namesAColumn));
    }

    static ColumnChoice of(Table table, ColumnNames asked, List<Warning> warnings) {
        Column size = sizeOf(table, asked.size());
        String named = valueOption(asked);
        String role = "an error, a score or a loss on validation or test data";
        List<Column> values = required(table, named, Column::valueRank, role, VALUE_OPTIONS);
        if (named == null) {
            values = surest(table, values, asked.metric(), warnings);
        } else if (values.size() > 1 && !named.contains("*")) {
            throw rivals(values, VALUE_OPTIONS);
        }
        if (values.contains(size)) {
            throw new TableException(
                    "would have its sizes and its values both in %s; check the options", size.quoted());
        }
        return new ColumnChoice(size, values);
    }

    /** The columns of values that this row fills. */
    List<Column> valuesIn(Row row) {
        return those(values, column -> !Cells.isMissing(row.cell(column.index())));
    }

    private static @Nullable String valueOption(ColumnNames asked) {
        return asked.error() != null ? asked.error() : asked.accuracy();
    }

    private static List<Column> candidates(List<Column> columns, @Nullable String named, ToIntFunction<Column> rank) {
        if (named == null) {
            return those(columns, column -> rank.applyAsInt(column) != Column.UNFIT);
        }
        String wanted = Cells.tidy(named);
        List<Column> exact = those(columns, column -> column.name().equalsIgnoreCase(wanted));
        Predicate<String> matches = name -> !name.isEmpty() && wildcardMatch(name, wanted, IOCase.INSENSITIVE);
        return exact.isEmpty()
                ? those(columns, column -> column.ownName().equalsIgnoreCase(wanted) || matches.test(column.name()))
                : exact;
    }

    private static List<Column> required(
            Table table, @Nullable String named, ToIntFunction<Column> rank, String role, String option) {
        List<Column> found = candidates(table.columns(), named, rank);
        if (found.isEmpty()) {
            throw named != null
                    ? new TableException("has no column %s; check the spelling of the option", Cells.quote(named))
                    : new TableException(
                            "has no column whose name says that it holds %s; name one with the option %s",
                            role, option);
        }
        return found;
    }

    private static Column sizeOf(Table table, @Nullable String named) {
        // A column that never changes, such as the size of the whole data set, gives way to any that does.
        List<Column> sizes = required(table, named, Column::sizeRank, "counts of training samples", "sizeColumn");
        Predicate<double[]> vary =
                all -> Arrays.stream(all).filter(size -> size > 0).distinct().count() > 1;
        sizes = preferring(sizes, column -> vary.test(table.sizesOf(column)));
        sizes = surestBy(sizes, Column::sizeRank);
        sizes = preferring(sizes, column -> Arrays.stream(table.sizesOf(column)).noneMatch(size -> size % 1 > 0));
        Column size = sizes.get(0);
        if (!sizes.stream().allMatch(other -> Arrays.equals(table.sizesOf(other), table.sizesOf(size)))) {
            throw rivals(sizes, "sizeColumn");
        }
        if (size.says(Word.PERCENT, Word.FRACTION)) {
            throw new TableException(
                    "gives its sizes in %s as shares, and a curve needs counts of samples; add a column of counts, and name it with the option sizeColumn",
                    size.quoted());
        }
        return size;
    }

    /** The preferred measure among the surest columns, with its folds. Another model is a rival, and another measure is warned of. */
    private static List<Column> surest(
            Table table, List<Column> found, @Nullable Metric metric, List<Warning> warnings) {
        // An empty column stays in, so that failed validation runs are not replaced by training figures.
        List<Column> numeric = preferring(found, column -> !table.holdsText(column));
        List<Column> surest = surestBy(numeric, Column::valueRank);
        List<Column> peers = new ArrayList<>(preferring(
                preferring(surest, table::varies), column -> metric != Metric.LOSS || column.measure() == Word.LOSS));
        peers.sort(PREFERENCE);
        peers.removeAll(twinToDrop(table, peers));
        Column best = peers.get(0);
        List<Column> folds = foldsOf(best, surest);
        peers.removeIf(other -> folds.contains(other) || (other.foldPlace() >= 0 && best.says(Word.MEAN)));

        List<Column> rivals = new ArrayList<>(List.of(best));
        rivals.addAll(those(
                peers,
                other -> other.name().equalsIgnoreCase(best.name())
                        || (best.says(Word.EPOCH) && other.foldStem().equals(best.foldStem()))
                        || (kindOf(other) == kindOf(best)
                                && !best.model().isEmpty()
                                && !other.model().equals(best.model()))));
        // An unmarked column is a training figure as likely as not, if a validation figure stands beside it.
        rivals.addAll(those(
                table.columns(),
                other -> !best.says(Word.HELD_OUT)
                        && other.says(Word.HELD_OUT)
                        && (found.contains(other) || other.namesAMeasure())
                        && table.varies(other)
                        && table.hasFractions(other)));
        rivals.addAll(those(table.columns(), other -> isDisguisedModel(table, other, best)));
        if (rivals.size() > 1) {
            String byModel = best.model().isEmpty() ? "" : ", or by its model's name with the option curve";
            throw rivals(rivals, VALUE_OPTIONS + byModel);
        }
        // A bare "error" may be the error bar of another measure.
        boolean isPlain = best.model().isEmpty()
                && (best.measure() == Word.ACCURACY || (best.measure() == Word.ERROR && best.says(Word.HELD_OUT)));
        peers.removeIf(other -> isPlain && kindOf(other) != kindOf(best));
        if (!peers.isEmpty()) {
            String detail = "The column %s was read, and not %s. Choose another with the option " + VALUE_OPTIONS + ".";
            String others = Cells.listed(Column.namesOf(peers));
            warnings.add(new Warning("other-measures", detail.formatted(Cells.quote(best.name()), others)));
        }
        return folds;
    }

    /** "SE-ResNet acc" reads as a standard error, but its values are too large for one. */
    private static boolean isDisguisedModel(Table table, Column other, Column best) {
        return !other.mayHoldValues()
                && other.measure() == best.measure()
                && !(other.model().isEmpty() || best.model().isEmpty() || other.says(Word.TRAINING))
                && other.order().lastIndexOf(Word.SPREAD) <= other.order().indexOf(best.measure())
                && 3 * table.meanOf(other) > table.meanOf(best);
    }

    private static Word kindOf(Column column) {
        return column.measure() == Word.ACCURACY ? Word.ERROR : column.measure();
    }

    /** Bare numbers must count up, so that "acc1" and "acc5" are no folds. */
    private static List<Column> foldsOf(Column best, List<Column> columns) {
        List<String> stem = best.foldStem();
        List<Column> alike = those(columns, column -> column.foldStem().equals(stem));
        boolean countUp = IntStream.range(0, alike.size())
                .allMatch(i -> alike.get(i).words().contains(String.valueOf(i))
                        || alike.get(i).words().contains(String.valueOf(i + 1)));
        return best.foldPlace() >= 0 || (countUp && !best.says(Word.EPOCH)) ? alike : List.of(best);
    }

    /** Of an error and its accuracy, either will do if they agree. An "error" that is far too small for that is an error bar. */
    private static List<Column> twinToDrop(Table table, List<Column> peers) {
        Column first = peers.get(0);
        List<Column> twins = those(
                peers,
                other -> first.measure() == Word.ERROR
                        && other.measure() == Word.ACCURACY
                        && other.model().equals(first.model())
                        && Word.HELD_OUT.placeOf(other.words()) == Word.HELD_OUT.placeOf(first.words()));
        if (twins.size() != 1) {
            return List.of();
        }
        double[] error = sharesOf(table, first);
        double[] accuracy = sharesOf(table, twins.get(0));
        // A missing value compares as false, and so is passed over.
        if (IntStream.range(0, error.length)
                .noneMatch(row -> Math.abs(1 - accuracy[row] - error[row]) > TWO_DECIMALS_APART)) {
            return twins;
        }
        if (IntStream.range(0, error.length).noneMatch(row -> error[row] >= (1 - accuracy[row]) / 2)) {
            return List.of(first);
        }
        throw rivals(List.of(first, twins.get(0)), VALUE_OPTIONS);
    }

    private static double[] sharesOf(Table table, Column column) {
        double[] numbers = table.numbersOf(column);
        boolean inPercent = Arrays.stream(numbers).anyMatch(number -> number > 1)
                || (column.says(Word.PERCENT) && table.sampleOf(column).noneMatch(Cells::hasPercentSign));
        return MathArrays.scale(inPercent ? 0.01 : 1, numbers);
    }

    private static List<Column> surestBy(List<Column> columns, ToIntFunction<Column> rank) {
        int best = columns.stream().mapToInt(rank).min().orElseThrow();
        return those(columns, column -> rank.applyAsInt(column) == best);
    }

    /** Those that pass, or all if none does. */
    static <T> List<T> preferring(List<T> all, Predicate<T> test) {
        List<T> passing = all.stream().filter(test).toList();
        return passing.isEmpty() ? all : passing;
    }

    private static List<Column> those(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    private static TableException rivals(List<Column> rivals, String option) {
        return new TableException(
                "has rival columns, %s; choose one with the option %s",
                rivals.stream().limit(5).map(Column::quoted).collect(Collectors.joining(" and ")), option);
    }
}
