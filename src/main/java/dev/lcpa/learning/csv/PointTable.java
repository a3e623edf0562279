package dev.lcpa.learning.csv;

import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The measurements in a CSV file, what was doubtful in them, and the names of the columns that they came from. */
public record PointTable(
        List<Measurement> points,
        List<Warning> warnings,
        List<String> columns,
        String sizeColumn,
        List<String> valueColumns,
        Reading reading,
        Metric metric) {
    private static final int MOST_ROWS = 100_000;
    private static final int START_LENGTH = 32;
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\d[,;\\t|] ?\\d");
    private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"");

    /** What the values were taken for. One minus an accuracy or a score is the error. */
    public enum Reading {
        ERROR,
        ACCURACY,
        SCORE,
        LOSS,
        NEGATED_LOSS;

        boolean isScore() {
            return this == ACCURACY || this == SCORE;
        }
    }

    /**
     * Reads a file.
     *
     * @param declared the encoding to assume if the file is not Unicode; null for Windows-1252
     * @param mostPoints reading ends in the row that passes this many, so that the caller can refuse the file
     * @throws TableException with each cell whose meaning is unclear, or with why there is no table
     */
    public static PointTable read(byte[] file, @Nullable Charset declared, ColumnNames asked, int mostPoints) {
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
        Table table = TableFinder.find(text, asked, Math.max(MOST_ROWS, Math.min(mostPoints, 1 << 30)));
        try {
            List<Warning> warnings = new ArrayList<>();
            Curves curves = new Curves(table, SummaryRows.labelledIn(table, warnings));
            asked.curve().forEach(curves::choose);
            ColumnChoice choice = ColumnChoice.of(curves.chosen(), asked, warnings);
            Table curve = curves.requireOne(choice);
            Scale scale = Scale.of(curve, choice, asked, warnings);
            List<Measurement> points = new PointReader(curve, choice, scale).read(mostPoints, warnings);
            List<String> values = choice.values().stream().map(Column::name).toList();
            return new PointTable(
                    points, warnings, table.names(), choice.size().name(), values, scale.reading(), scale.metric());
        } catch (TableException unclear) {
            throw unclear.withColumns(table.names());
        }
    }
}
