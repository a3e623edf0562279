package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the rows that sum up others, such as a spreadsheet's "Average" or the "mean" below each size's folds. */
final class SummaryRows {
    private static final Predicate<String> IS_LABEL = Pattern.compile(
                    "(?i)(\\S+ )?(mean|average|avg|median|total|subtotal|sum|overall|count|min|max|minimum|maximum|sd|std|stdev|best|mittelwert|stdabw|summe|gesamt|moyenne|promedio)s?(\\W+(sd|std|dev|error|accuracy|of all.*))?\\W*")
            .asMatchPredicate();

    /** The share by which a rounded mean or total may miss the exact one. */
    private static final double SUMMARY_TOLERANCE = 0.03;

    private SummaryRows() {}

    static Set<Row> labelledIn(Table table, List<Warning> warnings) {
        Set<Row> found = new LinkedHashSet<>();
        List<Row> all = table.rows();
        for (int column : Row.columnsWith(IS_LABEL, all)) {
            List<Row> rows =
                    all.stream().filter(row -> IS_LABEL.test(row.cell(column))).toList();
            // Among other words, one that recurs is a curve's label, as "max" is of a kind of pooling.
            long words = rows.stream().map(row -> row.cell(column)).distinct().count();
            long runs = all.stream()
                    .filter(row -> row.cell(column).matches("|.*\\d"))
                    .count();
            if (rows.size() < all.size() && (words == rows.size() || runs + rows.size() >= all.size())) {
                found.addAll(rows);
            }
        }
        if (!found.isEmpty()) {
            warnings.add(new Warning("summary-skipped", "Left out as a summary of others: " + Row.listed(found)));
        }
        return found;
    }

    /** Whether the last point is the mean or the sum of those before it, whatever its row is called. */
    static boolean endsWithOne(List<Measurement> points) {
        Measurement last = points.get(points.size() - 1);
        List<Measurement> runs = points.subList(0, points.size() - 1);
        double sizes = runs.stream().mapToDouble(Measurement::samples).sum();
        double errors = runs.stream().mapToDouble(Measurement::error).sum();
        int parts = Math.abs(last.samples() - sizes) < 1 ? 1 : runs.size();
        return runs.stream().noneMatch(run -> run.samples() == last.samples())
                && Math.abs(last.samples() - sizes / parts) < 1
                && Math.abs(last.error() * parts - errors) < SUMMARY_TOLERANCE * errors;
    }
}
