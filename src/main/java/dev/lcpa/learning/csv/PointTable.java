package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The measurements in a CSV file, with what was doubtful in the way they were written. */
public record PointTable(List<Measurement> points, List<Warning> warnings, ColumnsRead columns) {
    private static final int MOST_ROWS = 100_000;
    private static final int START_LENGTH = 32;
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\d[,;\\t|] ?\\d");
    private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"");

    public PointTable {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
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
        if (JSON.matcher(text).lookingAt()) {
            throw new TableException("is JSON; send it as application/json, or save the table as CSV");
        }
        if (text.startsWith("PK\3\4") || text.lastIndexOf('\0', START_LENGTH) >= 0) {
            throw new TableException(
                    "is a workbook, other binary data, or UTF-16 with no byte-order mark; save the sheet as CSV in UTF-8");
        }
        if (text.lines().limit(2).count() == 1 && RUN_TOGETHER.matcher(text).find()) {
            throw new TableException(
                    "is one line of text with its rows run together, as curl -d leaves a file; send it with --data-binary, which keeps the line ends");
        }
        Table table = TableFinder.find(text, columns, Math.max(MOST_ROWS, Math.min(mostPoints, 1 << 30)));
        try {
            return read(table, columns, mostPoints);
        } catch (TableException unclear) {
            throw unclear.withColumns(table.names());
        }
    }

    private static PointTable read(Table table, ColumnNames asked, int mostPoints) {
        List<Warning> warnings = new ArrayList<>();
        Set<Row> summaries = SummaryRows.labelledIn(table);
        if (!summaries.isEmpty()) {
            warnings.add(new Warning("summary-skipped", "Left out as a summary of others: " + Row.listed(summaries)));
        }
        Curves curves = new Curves(table, summaries);
        asked.curve().forEach(curves::choose);
        ColumnChoice choice = ColumnChoice.of(curves.chosen(), asked, warnings);
        curves.requireOne(choice);
        Scale scale = Scale.of(curves.chosen(), choice, asked, warnings);
        List<Measurement> points = new PointReader(curves.chosen(), choice, scale).read(mostPoints, warnings);
        List<String> values = choice.values().stream().map(Column::name).toList();
        var columns = new ColumnsRead(table.names(), choice.size().name(), values, scale.reading(), scale.metric());
        return new PointTable(points, warnings, columns);
    }
}
