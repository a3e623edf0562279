package dev.lcpa.learning.csv;

import static dev.lcpa.learning.csv.ColumnChoice.preferring;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;

/**
 * Narrows a table to one curve. A file can hold several in three ways, and the caller's option chooses in any of them:
 *
 * <pre>
 * labels in a column    method,n,acc        "method:SVM" or "SVM" keeps those rows, and "method:*" pools all
 * titles above rows     Results of SVM      "SVM" keeps the rows below
 * names in the header   n,SVM acc,CNN acc   "SVM" keeps that column
 * </pre>
 */
final class Curves {

    private final Table whole;
    private final List<Column> columns;
    private final List<Row> rows;

    /** The columns that hold the points, or whose labels have been chosen or pooled. */
    private final Set<Column> settled = new HashSet<>();

    Curves(Table whole, Set<Row> summaries) {
        this.whole = whole;
        columns = new ArrayList<>(whole.columns());
        rows = new ArrayList<>(whole.rows());
        rows.removeAll(summaries);
    }

    Table chosen() {
        return new Table(List.copyOf(columns), List.copyOf(rows), whole.titles(), whole.delimiter());
    }

    void choose(String option) {
        String choice = Cells.tidy(option);
        for (Column column : withTitles().toList()) {
            String prefix = column.name() + ":";
            if (Strings.CI.startsWith(choice, prefix)) {
                keepRows(column, choice.substring(prefix.length()).strip());
                return;
            }
        }
        int[] holders = Row.columnsWith(choice::equalsIgnoreCase, whole.rows());
        List<String> names = bestMatches(columns.stream().flatMap(column -> column.levels().stream()), choice);
        List<String> titles = bestMatches(whole.titles().values().stream(), choice);
        if (holders.length == 1 && holders[0] < columns.size()) {
            keepRows(columns.get(holders[0]), choice);
        } else if (holders.length == 0 && !names.isEmpty()) {
            keepColumns(column -> column.levels().stream().anyMatch(names::contains), choice);
        } else if (holders.length == 0 && titles.size() == 1) {
            keepRows(Table.TITLES, titles.get(0));
        } else {
            throw new TableException(
                    "has %s in %s of its columns or titles; give the option curve as column:label",
                    Cells.quote(choice), holders.length == 0 && titles.isEmpty() ? "none" : "several");
        }
    }

    /** Drops the rows that are marked as training figures beside held-out ones, and refuses any other second curve. */
    Table requireOne(ColumnChoice choice) {
        settled.add(choice.size());
        settled.addAll(choice.values());
        openLabels(choice).forEach((column, labels) -> {
            List<String> heldOut = saying(Word.HELD_OUT, labels);
            if (heldOut.size() == 1 && saying(Word.TRAINING, labels).size() == labels.size() - 1) {
                keepRows(column, heldOut.get(0));
            }
        });
        List<String> left = new ArrayList<>();
        openLabels(choice).forEach((column, labels) -> labels.forEach(label -> left.add(column.name() + ":" + label)));
        if (!left.isEmpty()) {
            String detail = "holds several curves, %s; choose one with the option curve, or pool runs with the label *";
            throw new TableException(detail, Cells.listed(left)).withCurves(left);
        }
        return chosen();
    }

    private void keepRows(Column column, String label) {
        settled.add(column);
        Function<Row, String> labelOf = whole.labelsIn(column);
        List<String> present = rows.stream().map(labelOf).distinct().toList();
        rows.removeIf(row -> !label.equals("*") && !labelOf.apply(row).equalsIgnoreCase(label));
        if (rows.isEmpty()) {
            throw new TableException(
                    "has no row with %s under %s, which has %s; check the option curve",
                    Cells.quote(label), Cells.quote(column.name()), Cells.listed(present));
        }
    }

    /** The other models' columns lose their names, and so are passed over. */
    private void keepColumns(Predicate<Column> isChosen, String choice) {
        Set<String> stackedNames = columns.stream()
                .filter(isChosen.and(column -> column.levels().size() > 1))
                .map(Column::ownName)
                .collect(Collectors.toSet());
        if (columns.stream().anyMatch(column -> stackedNames.contains(column.name()) && !column.mayHoldSizes())) {
            throw new TableException(
                    "does not show which columns are whose; put each model's name above its first column");
        }
        boolean hasOwnSizes = columns.stream().anyMatch(isChosen.and(Column::mayHoldSizes));
        Predicate<Column> isRival =
                column -> column.mayHoldValues() || column.namesAMeasure() || (hasOwnSizes && column.mayHoldSizes());
        columns.replaceAll(column -> isChosen.test(column)
                ? column.asACurve(choice)
                : isRival.test(column) ? Column.of(column.index(), List.of()) : column);
    }

    /** Each column that still tells curves apart, with its labels. */
    private Map<Column, List<String>> openLabels(ColumnChoice choice) {

        int width = Row.widest(whole.rows());
        List<Row> measured =
                rows.stream().filter(row -> !choice.valuesIn(row).isEmpty()).toList();
        CurveLabels labels = new CurveLabels(whole, columns, choice.size(), measured);
        Map<Column, List<String>> open = new LinkedHashMap<>();
        withTitles()
                .filter(column -> column.index() < width && !settled.contains(column))
                .forEach(column -> open.put(column, labels.in(column)));
        open.values().removeIf(List::isEmpty);
        return open;
    }

    private Stream<Column> withTitles() {
        return Stream.concat(columns.stream(), Stream.of(Table.TITLES));
    }

    /** Of the texts that mention the choice, those that equal it come first, and then those that name no other model. */
    private static List<String> bestMatches(Stream<String> texts, String choice) {
        List<String> mentions = texts.distinct()
                .filter(text -> choice.equalsIgnoreCase(text) || Word.mentions(text, choice))
                .toList();
        List<String> model = Column.named(choice).model();
        return preferring(
                preferring(mentions, choice::equalsIgnoreCase),
                text -> Column.named(text).model().equals(model));
    }

    private static List<String> saying(Word word, List<String> labels) {
        return labels.stream().filter(label -> Column.named(label).says(word)).toList();
    }
}
