package dev.lcpa.learning.csv;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Tells a column that labels curves from one that numbers runs, or holds a figure or a note. A curve's label stands
 * beside several sizes, where a figure is new in each row.
 */
record CurveLabels(Table table, List<Column> columns, Column size, List<Row> measured) {

    private static final int MOST_LABELS = 200;
    private static final String ITERATION = "(?i).*iter.*";

    /** Empty if the column does not tell curves apart. */
    List<String> in(Column column) {
        Function<Row, String> labelOf = table.labelsIn(column);
        Map<String, Set<String>> sizesByLabel = new LinkedHashMap<>();
        for (int i = 0; i < measured.size() && sizesByLabel.size() <= MOST_LABELS; i++) {
            Row row = measured.get(i);
            sizesByLabel
                    .computeIfAbsent(labelOf.apply(row), label -> new HashSet<>())
                    .add(row.cell(size.index()));
        }
        List<String> labels = List.copyOf(sizesByLabel.keySet());
        boolean areOfCurves = labels.size() > 1
                && (countsEpochs(column, labels)
                        ? hasEpochsOfOneRun(column)
                        : namesCurves(column, labels, sizesByLabel.values()));
        return areOfCurves ? labels : List.of();
    }

    private static boolean namesCurves(Column column, List<String> labels, Collection<Set<String>> sizes) {
        long texts = labels.stream()
                .filter(label -> !Cells.isNumber(label) && !Cells.isMissing(label))
                .count();
        boolean isFigure = texts == 0
                && (column.namesAMeasure()
                        || column.says(Word.SPREAD)
                        || column.name().isEmpty());
        boolean namesModels = column.meanings().equals(Set.of(Word.MODEL));
        if (isFigure || numbersRuns(column, labels) || (labels.size() > MOST_LABELS && !namesModels)) {
            return false;
        }
        long points = sizes.stream().mapToLong(Set::size).sum();
        long lonePoints = sizes.stream().filter(own -> own.size() == 1).count();
        boolean shareSizes = sizes.stream().flatMap(Set::stream).distinct().count() < points;
        if (column.says(Word.ASIDE)) {
            return shareSizes && lonePoints == 0;
        }
        // Numbers can recur by chance, so they need more evidence than texts do.
        boolean isText = texts > 1 || column.equals(Table.TITLES);
        return namesModels || (isText ? 3 * lonePoints < 2 * points : (shareSizes && 2 * lonePoints < points));
    }

    /** A few iterations number the repeats of a run, and hundreds count its steps. */
    private static boolean countsEpochs(Column column, List<String> labels) {
        boolean countsSteps =
                column.name().matches(ITERATION) && labels.stream().anyMatch(label -> Cells.roughly(label) >= 100);
        return (column.says(Word.EPOCH) || countsSteps) && !column.namesAMeasure() && !column.says(Word.ASIDE);
    }

    /** Runs that stop at different epochs are one curve, if a column such as "seed" or the name "best_epoch" says so. */
    private boolean hasEpochsOfOneRun(Column epoch) {
        Predicate<Column> isOfRuns =
                column -> column.says(Word.REPEAT) && !column.name().matches(ITERATION);
        List<Function<Row, String>> keys = columns.stream()
                .filter(isOfRuns.or(size::equals))
                .map(table::labelsIn)
                .toList();
        Function<Row, List<String>> runOf =
                row -> keys.stream().map(key -> key.apply(row)).toList();
        var epochsByRun = measured.stream().collect(groupingBy(runOf, mapping(table.labelsIn(epoch), toSet())));
        return !epoch.name().matches("(?i).*(best|stop).*")
                && epochsByRun.values().stream().anyMatch(epochs -> epochs.size() > 1);
    }

    /** As "1" and "2" do under "seed", and "run1" and "run2" anywhere. "ResNet18" and "ResNet50" do not. */
    private static boolean numbersRuns(Column column, List<String> labels) {
        List<String> stems = labels.stream()
                .map(label -> label.replaceAll("\\d+", ""))
                .distinct()
                .toList();
        return stems.size() == 1 && (stems.get(0).length() < 2 ? column : Column.named(stems.get(0))).says(Word.REPEAT);
    }
}
