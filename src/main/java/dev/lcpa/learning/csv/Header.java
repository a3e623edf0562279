package dev.lcpa.learning.csv;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row that names a column of sizes and a column of errors or accuracies. Columns count from 0.
 *
 * @param isAccuracy whether the value column holds one minus the error
 */
record Header(List<String> names, int sizeColumn, int valueColumn, boolean isAccuracy) {

    private static final String COUNT = "(n|num|no|nr|number)(of)?";
    private static final String THINGS = "(samples?|examples|instances|images)";
    private static final String SET = "(train|training)?(set|data|dataset|sample)?";
    private static final Pattern SIZE =
            Pattern.compile("(%s)?(train|training)?%s(count)?|%ssizes?(abs)?|%s(train|training)|anchor"
                    .formatted(COUNT, THINGS, SET, COUNT));
    private static final Pattern SHORT_SIZE = Pattern.compile("[nv]");

    /** The error on the training set is no learning curve in the paper's sense, so it is not among these. */
    private static final String HELD_OUT =
            "(mean|avg|average)?(val|valid|validation|test|eval|cv|holdout|generali[sz]ation)?(set)?(mean)?(classification|top1)?";

    private static final Pattern ERROR =
            Pattern.compile(HELD_OUT + "(errors?|err|misclassification)(rate)?(mean|val|test)?");
    private static final Pattern ACCURACY = Pattern.compile(HELD_OUT + "(accuracy|acc)(mean|val|test)?");

    private static final Pattern PERCENT = Pattern.compile("(in *)?(%|percent(age)?|pct)");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final int LONGEST_NAME = 200;

    /** Empty if this row is not the header; throws {@link TableException} if it is, and leaves a choice open. */
    static Optional<Header> of(List<String> cells, ColumnNames chosen) {
        List<String> keys = cells.stream().map(Header::keyOf).toList();
        List<Integer> sizes = chosen.size() != null
                ? named(cells, chosen.size())
                : firstFound(keys, "samples"::equals, SIZE.asMatchPredicate(), SHORT_SIZE.asMatchPredicate());
        List<Integer> errors = chosen.error() != null || chosen.accuracy() != null
                ? named(cells, chosen.error())
                : firstFound(keys, "error"::equals, ERROR.asMatchPredicate());
        List<Integer> accuracies = chosen.error() != null || chosen.accuracy() != null
                ? named(cells, chosen.accuracy())
                : firstFound(keys, "accuracy"::equals, ACCURACY.asMatchPredicate());
        if (sizes.isEmpty() || (errors.isEmpty() && accuracies.isEmpty())) {
            return Optional.empty();
        }
        int size = only(sizes, cells, "sizeColumn");
        int value = errors.isEmpty() ? only(accuracies, cells, "accuracyColumn") : only(errors, cells, "errorColumn");
        return Optional.of(new Header(cells, size, value, errors.isEmpty()));
    }

    /** A name without its case, spacing, punctuation and percent unit. */
    static String keyOf(String name) {
        if (name.length() > LONGEST_NAME) {
            return "";
        }
        String lower = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return NOT_A_WORD.matcher(PERCENT.matcher(lower).replaceAll("")).replaceAll("");
    }

    private static List<Integer> named(List<String> cells, @Nullable String name) {
        return firstFound(cells, cell -> name != null && cell.equalsIgnoreCase(name.strip()));
    }

    /** The columns that pass the first test that any column passes. */
    @SafeVarargs
    private static List<Integer> firstFound(List<String> names, Predicate<String>... tests) {
        for (Predicate<String> test : tests) {
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(column -> test.test(names.get(column)))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private static int only(List<Integer> columns, List<String> cells, String option) {
        if (columns.size() > 1) {
            String rivals = columns.stream()
                    .limit(5)
                    .map(column -> "%s (column %s)".formatted(Cells.quote(cells.get(column)), column + 1))
                    .collect(Collectors.joining(" and "));
            throw new TableException(
                    "has rival columns, %s; remove or rename all but one, or choose one with the option %s"
                            .formatted(rivals, option));
        }
        return columns.get(0);
    }

    boolean saysPercent(int column) {
        return PERCENT.matcher(names.get(column).toLowerCase(Locale.ROOT)).find();
    }

    /** The columns up to the last one with a name. */
    int width() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
