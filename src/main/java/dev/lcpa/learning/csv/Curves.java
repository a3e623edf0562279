package dev.lcpa.learning.csv;

import java.util.ArrayList;
import java.util.HashMap;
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
    private static final String ITERATION = "(?i).*iter.*";

    /** Stands for the titles above the rows. */
    private static final Column TITLES = Column.of(-1, List.of("table"));

    private final Table whole;
    private final Set<Column> pooled = new HashSet<>();
    private final List<Column> columns;
    private int[] rows;

    Curves(Table whole, Set<Row> summaries) {
        this.whole = whole;
        columns = new ArrayList<>(whole.columns());
        rows = IntStream.range(0, whole.rows().size())
                .filter(row -> !summaries.contains(whole.rows().get(row)))
                .toArray();
    }

    Table chosen() {
        List<Row> chosen = IntStream.of(rows).mapToObj(whole.rows()::get).toList();
        return new Table(List.copyOf(columns), chosen, List.of(), whole.delimiter());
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
        int[] holding = Row.columnsWith(choice::equalsIgnoreCase, whole.rows());
        List<String> names = meant(columns.stream().flatMap(column -> column.levels().stream()), choice);
        List<String> titles = meant(whole.titles().stream(), choice);
        if (holding.length == 1 && holding[0] < columns.size()) {
            keep(columns.get(holding[0]), choice);
        } else if (holding.length == 0 && !names.isEmpty()) {
            keepColumns(Set.copyOf(names), choice);
        } else if (holding.length == 0 && titles.size() == 1) {
            keep(TITLES, titles.get(0));
        } else {
            String how = holding.length == 0 && titles.isEmpty() ? "none" : "several";
            throw new TableException(
                    "has %s in %s of its columns or titles; give the option curve as column:label",
                    Cells.quote(choice), how);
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

    /** A star keeps every label, as runs of one curve. */
    private void keep(Column column, String label) {
        pooled.add(column);
        List<String> labels = labelsOf(column);
        int[] kept = IntStream.of(rows)
                .filter(row -> label.equals("*") || labels.get(row).equalsIgnoreCase(label))
                .toArray();
        if (kept.length == 0) {
            List<String> present =
                    IntStream.of(rows).mapToObj(labels::get).distinct().toList();
            throw new TableException(
                    "has no row with %s under %s, which has %s; check the option curve",
                    Cells.quote(label), Cells.quote(column.name()), Cells.listed(present));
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
        columns.replaceAll(column -> isChosen.test(column)
                ? column.asACurve(choice)
                : column.valueRank() != Column.UNFIT
                                || column.measure() != Word.UNKNOWN
                                || (hasOwnSizes && column.sizeRank() != Column.UNFIT)
                        ? Column.of(column.index(), List.of())
                        : column);
    }

    private List<Column> withTitles() {
        return Stream.concat(columns.stream(), Stream.of(TITLES)).toList();
    }

    /** One for each row of the whole table. A label that is never written twice running holds for the blanks below it. */
    private List<String> labelsOf(Column column) {
        if (column.equals(TITLES)) {
            return whole.titles();
        }
        List<String> cells =
                whole.rows().stream().map(row -> row.cell(column.index())).toList();
        List<String> filled = new ArrayList<>();
        String above = "";
        for (String cell : cells) {
            if (!cell.isEmpty() && cell.equals(above)) {
                return cells;
            }
            above = cell.isEmpty() ? above : cell;
            filled.add(above);
        }
        return filled;
    }

    /** Drops the rows that are marked as training figures beside held-out ones, and refuses any other second curve. */
    void requireOne(ColumnChoice choice) {
        labels(choice).forEach((column, labels) -> {
            List<String> heldOut = saying(labels, Word.HELD_OUT);
            if (heldOut.size() == 1 && saying(labels, Word.TRAINING).size() == labels.size() - 1) {
                keep(column, heldOut.get(0));
            }
        });
        List<String> curves = new ArrayList<>();
        labels(choice).forEach((column, labels) -> labels.forEach(label -> curves.add(column.name() + ":" + label)));
        if (!curves.isEmpty()) {
            throw TableException.ofSeveral(curves);
        }
    }

    private static List<String> saying(List<String> labels, Word word) {
        return labels.stream().filter(label -> Column.named(label).says(word)).toList();
    }

    /** Each column that tells the chosen rows' curves apart, with its labels. */
    private Map<Column, List<String>> labels(ColumnChoice choice) {
        int width = Row.widest(whole.rows());
        int[] measured = IntStream.of(rows)
                .filter(row -> !choice.valuesIn(whole.rows().get(row)).isEmpty())
                .toArray();
        Map<Column, List<String>> found = new LinkedHashMap<>();
        withTitles().stream()
                .filter(column -> column.index() < width && !pooled.contains(column) && !column.equals(choice.size()))
                .filter(column -> !choice.values().contains(column))
                .forEach(column -> found.put(column, curvesIn(column, choice.size(), measured)));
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
        String name = column.name();
        // A few iterations number the repeats of a run, and hundreds count its steps.
        boolean countsSteps = name.matches(ITERATION) && labels.stream().anyMatch(label -> Cells.roughly(label) >= 100);
        if ((column.says(Word.EPOCH) || countsSteps) && column.measure() == Word.UNKNOWN && !column.says(Word.ASIDE)) {
            return labels.size() > 1 && hasEpochsOfOneRun(column, size, measured) ? labels : List.of();
        }
        long texts = labels.stream()
                .filter(label -> !Cells.isNumber(label) && !Cells.isMissing(label))
                .count();
        boolean mayBeFigure = column.measure() != Word.UNKNOWN || column.says(Word.SPREAD) || name.isEmpty();
        boolean namesModels = column.meanings().equals(Set.of(Word.MODEL));
        boolean isOddCount = labels.size() < 2 || (labels.size() > MOST_LABELS && !namesModels);
        if (isOddCount || (mayBeFigure && texts == 0) || numberRuns(column, labels)) {
            return List.of();
        }
        long all = sizes.values().stream().mapToLong(Set::size).sum();
        long lone = sizes.values().stream().filter(own -> own.size() == 1).count();
        boolean overlap =
                sizes.values().stream().flatMap(Set::stream).distinct().count() < all;
        if (column.says(Word.ASIDE)) {
            return overlap && lone == 0 ? labels : List.of();
        }
        boolean isText = texts > 1 || column.equals(TITLES);
        boolean spanSizes = isText ? 3 * lone < 2 * all : (overlap && 2 * lone < all);
        return namesModels || spanSizes ? labels : List.of();
    }

    /** Runs that stop at different epochs are one curve, if a column such as "seed" or the name "best_epoch" says so. */
    private boolean hasEpochsOfOneRun(Column epoch, Column size, int[] measured) {
        Predicate<Column> numbersRuns =
                column -> column.says(Word.REPEAT) && !column.name().matches(ITERATION);
        List<List<String>> keys = columns.stream()
                .filter(numbersRuns.or(size::equals))
                .map(this::labelsOf)
                .toList();
        List<String> epochs = labelsOf(epoch);
        Map<List<String>, Set<String>> byRun = new HashMap<>();
        for (int row : measured) {
            List<String> run = keys.stream().map(key -> key.get(row)).toList();
            byRun.computeIfAbsent(run, unseen -> new HashSet<>()).add(epochs.get(row));
        }
        return !epoch.name().matches("(?i).*(best|stop).*")
                && byRun.values().stream().anyMatch(own -> own.size() > 1);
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
