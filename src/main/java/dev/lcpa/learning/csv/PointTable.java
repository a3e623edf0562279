package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The measurements in a CSV file, with what was doubtful in the way they were written.
 *
 * @param columns null if the points were not read from a file
 */
public record PointTable(
        List<Measurement> points,
        List<Warning> warnings,
        @Nullable ColumnsRead columns) {
    private static final int MOST_ROWS = 100_000;
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\d[,;\\t|] ?\\d");

    public PointTable {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    public PointTable(List<Measurement> points, List<Warning> warnings) {
        this(points, warnings, null);
    }

    /**
     * Reads a file.
     *
     * @param declared the encoding to assume if the file is not Unicode; null for Windows-1252
     * @param mostPoints reading ends in the row that passes this many, so that the caller can refuse the file
     * @throws TableException with each cell whose meaning is unclear, or with why there is no table
     */
    public static PointTable read(byte[] file, @Nullable Charset declared, ColumnNames columns, int mostPoints) {
        String text = TableText.of(file, declared);
        if (text.isBlank()) {
            throw new TableException("is empty");
        }
        if (text.lines().limit(2).count() == 1
                && text.indexOf('\0') < 0
                && RUN_TOGETHER.matcher(text).find()) {
            throw new TableException(
                    "is one line of text with its rows run together, as curl -d leaves a file; send it with --data-binary, which keeps the line ends");
        }
        Table chosen = CurveLabels.chosen(
                TableFinder.find(text, columns, Math.max(MOST_ROWS, Math.min(mostPoints, 1 << 30))), columns.curve());
        ColumnChoice choice = ColumnChoice.of(chosen, columns);
        List<Warning> warnings = new ArrayList<>(choice.warnings());
        Map<String, List<String>> allLabels = CurveLabels.find(chosen, choice);
        Table table = CurveLabels.withoutTrainingRows(chosen, allLabels, warnings);
        List<Measurement> points = PointReader.read(table, choice, mostPoints, warnings);
        Map<String, List<String>> labels =
                table.rows().size() == chosen.rows().size() ? allLabels : CurveLabels.find(table, choice);
        labels.forEach((name, values) -> warnings.add(new Warning(
                "several-curves",
                "The column %s has the labels %s, and all rows were fitted as one curve. Choose one with the option curve, as in curve=%s."
                        .formatted(Cells.quote(name), Table.listed(values), Cells.quote(name + ":" + values.get(0))))));
        return new PointTable(
                points,
                warnings,
                new ColumnsRead(
                        table.names(),
                        choice.size().name(),
                        choice.values().stream().map(Column::name).toList(),
                        choice.isAccuracy(),
                        labels));
    }
}
