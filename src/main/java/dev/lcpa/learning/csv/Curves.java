package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a table's curves apart, by labels in a column, by titles or by names in the header, and narrows it to one. */
final class Curves {
    private static final int MOST_LABELS = 200;

    /** Stands for the titles above the rows. */
    private static final Column TITLES = Column.of(-1, List.of("table"));

    private final Table whole;
    private List<Column> columns;
    private int[] rows;

    Curves(Table whole) {
        this.whole = whole;
        columns = whole.columns();
        rows = IntStream.range(0, whole.rows().size()).toArray();
    }

    Table chosen() {
        return new Table(
                columns, IntStream.of(rows).mapToObj(whole.rows()::get).toList(), List.of(), whole.delimiter());
    }

    /** The choice is a label, a column's name and its label with a colon between, or words of a title or of the header. */
    void choose(String asked) {
        String choice = Cells.tidy(asked);
        for (Column column : withTitles()) {
            String prefix = column.name() + ":";
            if (choice.regionMatches(true, 0, prefix, 0, prefix.length())) {
                keep(column, choice.substring(prefix.length()).strip());
                return;
            }
        }
        List<Integer> holding = whole.rows().stream()
                .flatMap(row -> IntStream.range(0, Math.min(row.width(), columns.size()))
                        .filter(i -> row.cell(i).equalsIgnoreCase(choice))
                        .boxed())
                .distinct()
                .toList();
        List<String> names = meant(columns.stream().flatMap(column -> column.levels().stream()), choice);
        List<String> titles = meant(whole.titles().stream(), choice);
        if (holding.size() == 1) {
            keep(columns.get(holding.get(0)), choice);
        } else if (holding.isEmpty() && !names.isEmpty()) {
            keepColumns(Set.copyOf(names), choice);
        } else if (holding.isEmpty() && titles.size() == 1) {
            keep(TITLES, titles.get(0));
        } else {
            throw new TableException("has %s in %s columns or titles; give the option curve as column:label"
                    .formatted(
                            Cells.quote(choice),
                            holding.isEmpty() && titles.isEmpty() ? "none of its" : "several of its"));
        }
    }

    /** The texts that are the choice, or else those that name no more than it, or else those that mention it. */
    private static List<String> meant(Stream<String> all, String choice) {
        List<String> texts = all.distinct()
                .filter(text -> choice.equalsIgnoreCase(text) || Word.mentions(text, choice))
                .toList();
        List<String> model = Column.named(choice).model();
        return ColumnChoice.preferring(
                ColumnChoice.preferring(texts, choice::equalsIgnoreCase),
                text -> Column.named(text).model().equals(model));
    }

    private void keep(Column column, String label) {
        List<String> labels = labelsOf(column);
        int[] kept = IntStream.of(rows)
                .filter(row -> labels.get(row).equalsIgnoreCase(label))
                .toArray();
        if (kept.length == 0) {
            throw new TableException("has no row with %s under %s, which has %s; check the option curve"
                    .formatted(
                            Cells.quote(label),
                            Cells.quote(column.name()),
                            Cells.listed(IntStream.of(rows)
                                    .mapToObj(labels::get)
                                    .distinct()
                                    .toList())));
        }
        rows = kept;
    }

    /** Takes the names from the other models' columns, so that they are passed over. */
    private void keepColumns(Set<String> levels, String choice) {
        Predicate<Column> isChosen = column -> column.levels().stream().anyMatch(levels::contains);
        Set<String> repeated = columns.stream()
                .filter(isChosen.and(column -> column.levels().size() > 1))
                .map(Column::ownName)
                .collect(Collectors.toSet());
        if (columns.stream()
                .anyMatch(column -> repeated.contains(column.name()) && column.sizeRank() == Column.UNFIT)) {
            throw new TableException(
                    "does not show which columns are whose; put each model's name above its first column");
        }
        boolean hasOwnSizes = columns.stream().anyMatch(isChosen.and(column -> column.sizeRank() != Column.UNFIT));
        columns = columns.stream()
                .map(column -> isChosen.test(column)
                        ? column.asACurve(choice)
                        : column.valueRank() != Column.UNFIT || (hasOwnSizes && column.sizeRank() != Column.UNFIT)
                                ? Column.of(column.index(), List.of())
                                : column)
                .toList();
    }

    private List<Column> withTitles() {
        return Stream.concat(columns.stream(), Stream.of(TITLES)).toList();
    }

    /** One for each row of the whole table. A label that is never written twice running holds for the blanks below it. */
    private List<String> labelsOf(Column column) {
        if (column.equals(TITLES)) {
            return whole.titles();
        }
        List<String> filled = new ArrayList<>();
        String above = "";
        for (Row row : whole.rows()) {
            String cell = row.cell(column.index());
            if (!cell.isEmpty() && cell.equals(above)) {
                return whole.rows().stream()
                        .map(each -> each.cell(column.index()))
                        .toList();
            }
            above = cell.isEmpty() ? above : cell;
            filled.add(above);
        }
        return filled;
    }

    /** Where a column marks rows as training figures, only the held-out ones count. */
    void dropTrainingRows(ColumnChoice choice, List<Warning> warnings) {
        labels(choice).forEach((column, labels) -> {
            List<String> heldOut = labels.stream()
                    .filter(label -> Column.named(label).says(Word.HELD_OUT))
                    .toList();
            if (heldOut.isEmpty()
                    || labels.stream().noneMatch(label -> Column.named(label).says(Word.TRAINING))) {
                return;
            }
            if (heldOut.size() > 1) {
                throw new TableException("has the rival curves %s under %s; choose one with the option curve"
                        .formatted(Cells.listed(heldOut), Cells.quote(column.name())));
            }
            warnings.add(new Warning(
                    "training-rows-skipped",
                    "Some rows are marked as training figures under %s, so only those with %s were read."
                            .formatted(Cells.quote(column.name()), Cells.quote(heldOut.get(0)))));
            keep(column, heldOut.get(0));
        });
    }

    /** Each column that tells the chosen rows' curves apart, with its labels. */
    Map<Column, List<String>> labels(ColumnChoice choice) {
        int[] measured = IntStream.of(rows)
                .filter(row -> choice.values().stream()
                        .anyMatch(
                                value -> !Cells.isMissing(whole.rows().get(row).cell(value.index()))))
                .toArray();
        int width = whole.rows().stream().mapToInt(Row::width).max().orElse(0);
        Map<Column, List<String>> found = new LinkedHashMap<>();
        for (Column column : withTitles()) {
            if (column.index() < width
                    && !column.equals(choice.size())
                    && !choice.values().contains(column)) {
                found.put(column, curvesIn(column, choice.size(), measured));
            }
        }
        found.values().removeIf(List::isEmpty);
        return found;
    }

    /** Its labels, if they are those of curves. These span several sizes, and are texts or have sizes in common. */
    private List<String> curvesIn(Column column, Column size, int[] measured) {
        List<String> byRow = labelsOf(column);
        Map<String, Set<String>> sizes = new LinkedHashMap<>();
        for (int i = 0; i < measured.length && sizes.size() <= MOST_LABELS; i++) {
            sizes.computeIfAbsent(byRow.get(measured[i]), label -> new HashSet<>())
                    .add(whole.rows().get(measured[i]).cell(size.index()));
        }
        List<String> labels = List.copyOf(sizes.keySet());
        long texts = labels.stream()
                .filter(label -> !Cells.isNumber(label) && !Cells.isMissing(label))
                .count();
        boolean isFigure = texts == 0
                && (column.measure() != Word.UNKNOWN
                        || column.says(Word.SPREAD)
                        || column.name().isEmpty());
        if (labels.size() < 2 || labels.size() > MOST_LABELS || isFigure || numberRuns(column, labels)) {
            return List.of();
        }
        long all = sizes.values().stream().mapToLong(Set::size).sum();
        long lone = sizes.values().stream().filter(own -> own.size() == 1).count();
        boolean overlap =
                sizes.values().stream().flatMap(Set::stream).distinct().count() < all;
        if (column.says(Word.ASIDE)) {
            return overlap && lone == 0 ? labels : List.of();
        }
        boolean namesModels = column.meanings().equals(Set.of(Word.MODEL));
        boolean isText = texts > 1 || column.equals(TITLES);
        boolean spanSizes = isText ? 3 * lone < 2 * all : (overlap && 2 * lone < all);
        return namesModels || spanSizes ? labels : List.of();
    }

    /** As "1" and "2" do under "seed", and "run1" and "run2" anywhere. "ResNet18" and "ResNet50" do not. */
    private static boolean numberRuns(Column column, List<String> labels) {
        List<String> stems = labels.stream()
                .map(label -> label.replaceAll("\\d+", ""))
                .distinct()
                .toList();
        return stems.size() == 1 && (stems.get(0).length() < 2 ? column : Column.named(stems.get(0))).says(Word.REPEAT);
    }
}
