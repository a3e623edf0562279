package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The columns that tell a file's curves apart, and the choice of one curve. */
final class CurveLabels {
    /** These label curves even where no two of them share a size. */
    private static final Set<String> SURE_LABELS =
            Set.of("task", "model", "learner", "classifier", "algorithm", "dataset", "curve", "method");

    private static final int MOST_LABELS = 200;

    private CurveLabels() {}

    /** The rows that match every choice, which is a label, or a column's name and its label with a colon between. */
    static Table chosen(Table table, List<String> choices) {
        Table kept = table;
        for (String choice : choices) {
            kept = chosen(kept, Cells.tidy(choice));
        }
        return kept;
    }

    private static Table chosen(Table table, String choice) {
        for (Column column : table.columns()) {
            String prefix = column.name() + ":";
            if (choice.regionMatches(true, 0, prefix, 0, prefix.length())) {
                String label = choice.substring(prefix.length()).strip();
                Table kept = where(table, column, label::equalsIgnoreCase);
                if (kept.rows().isEmpty()) {
                    throw new TableException("has no row with %s in %s; check the option curve. That column has %s"
                            .formatted(Cells.quote(label), column.quoted(), Table.listed(labelsOf(table, column))));
                }
                return kept;
            }
        }
        List<Column> holding = table.columns().stream()
                .filter(column -> table.sample().stream()
                        .anyMatch(row -> row.cell(column.index()).equalsIgnoreCase(choice)))
                .toList();
        if (holding.size() != 1) {
            throw new TableException("has %s in %s columns; give the option curve as column:label. %s"
                    .formatted(Cells.quote(choice), holding.isEmpty() ? "none of its" : "several", table.listing()));
        }
        return where(table, holding.get(0), choice::equalsIgnoreCase);
    }

    private static Table where(Table table, Column column, Predicate<String> test) {
        List<Row> rows = table.rows().stream()
                .filter(row -> test.test(row.cell(column.index())))
                .toList();
        return table.withRows(rows);
    }

    private static List<String> labelsOf(Table table, Column column) {
        return table.rows().stream()
                .map(row -> row.cell(column.index()))
                .distinct()
                .limit(MOST_LABELS)
                .toList();
    }

    /** Where a column marks rows as training figures, only the held-out ones count. */
    static Table withoutTrainingRows(Table table, Map<String, List<String>> labels, List<Warning> warnings) {
        for (Column column : table.columns()) {
            List<String> all = labels.getOrDefault(column.name(), List.of());
            List<String> heldOut = all.stream()
                    .filter(label -> new Column(0, label).says(Word.HELD_OUT))
                    .toList();
            if (!heldOut.isEmpty() && all.stream().anyMatch(label -> new Column(0, label).says(Word.TRAINING))) {
                if (heldOut.size() > 1) {
                    throw new TableException("has the rival curves %s in %s; choose one with the option curve"
                            .formatted(Table.listed(heldOut), column.quoted()));
                }
                warnings.add(new Warning(
                        "training-rows-skipped",
                        "The column %s marks some rows as training figures, so only those with %s were read."
                                .formatted(Cells.quote(column.name()), Cells.quote(heldOut.get(0)))));
                return where(table, column, heldOut.get(0)::equals);
            }
        }
        return table;
    }

    /** Each label column's name, with its labels. */
    static Map<String, List<String>> find(Table table, ColumnChoice choice) {
        List<Row> measured = table.rows().stream()
                .filter(row -> choice.values().stream().anyMatch(value -> !Cells.isMissing(row.cell(value.index()))))
                .toList();
        Map<String, List<String>> labels = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            if (!column.equals(choice.size()) && !choice.values().contains(column)) {
                Map<String, Set<String>> sizes = sizesByLabel(measured, column, choice.size());
                if (sizes.size() > 1 && sizes.size() <= MOST_LABELS && tellsCurvesApart(column, sizes)) {
                    labels.put(column.name(), List.copyOf(sizes.keySet()));
                }
            }
        }
        return labels;
    }

    private static Map<String, Set<String>> sizesByLabel(List<Row> rows, Column column, Column size) {
        Map<String, Set<String>> sizes = new LinkedHashMap<>();
        for (int i = 0; i < rows.size() && sizes.size() <= MOST_LABELS; i++) {
            sizes.computeIfAbsent(rows.get(i).cell(column.index()), label -> new HashSet<>())
                    .add(rows.get(i).cell(size.index()));
        }
        return sizes;
    }

    /** Curves each span several sizes. Like runs do too, but their column says so, and numbers them. */
    private static boolean tellsCurvesApart(Column column, Map<String, Set<String>> sizes) {
        if (SURE_LABELS.contains(column.name().toLowerCase(Locale.ROOT))) {
            return sizes.keySet().stream().filter(label -> !label.isEmpty()).count() > 1;
        }
        boolean numbered = sizes.keySet().stream()
                        .map(label -> label.replaceAll("\\d+", ""))
                        .distinct()
                        .count()
                == 1;
        boolean numeric = sizes.keySet().stream().allMatch(label -> Cells.isNumber(label) || Cells.isMissing(label));
        boolean namesRuns = column.says(Word.REPEAT)
                || sizes.keySet().stream().allMatch(label -> new Column(0, label).says(Word.REPEAT));
        if ((numbered && namesRuns)
                || (numeric
                        && (column.namesAMeasure()
                                || column.says(Word.SPREAD)
                                || column.name().isEmpty()))) {
            return false;
        }
        long spanning = sizes.values().stream().filter(own -> own.size() > 1).count();
        boolean overlap =
                sizes.values().stream().flatMap(Set::stream).distinct().count()
                        < sizes.values().stream().mapToLong(Set::size).sum();
        // Curves with no size in common show only in a text that stays the same over several sizes.
        return overlap
                ? spanning > 1 && 2 * spanning > sizes.size()
                : !numeric && sizes.values().stream().allMatch(own -> own.size() > 2);
    }
}
