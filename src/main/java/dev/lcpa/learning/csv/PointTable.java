package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The measurements in a CSV file, with what was doubtful in the way they were written. */
public record PointTable(List<Measurement> points, List<Warning> warnings) {

    private static final char[] DELIMITERS = {',', ';', '\t', '|'};
    private static final int MOST_ROWS_ABOVE_HEADER = 200;

    /** A row of millions of cells would otherwise take seconds and much of the heap. */
    private static final int MOST_COLUMNS_READ = 1024;

    public PointTable {
        points = List.copyOf(points);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a file. Its delimiter is the one under which some row is a header.
     *
     * @param declared the encoding to assume if the file is not Unicode; null for Windows-1252
     * @param mostPoints reading ends one point after this many, so that the caller can refuse the file
     * @throws TableException with each cell whose meaning is unclear, or with why there is no table
     */
    public static PointTable read(byte[] file, @Nullable Charset declared, ColumnNames columns, int mostPoints) {
        String text = TableText.of(file, declared);
        if (text.isBlank()) {
            throw new TableException("is empty");
        }
        for (char delimiter : DELIMITERS) {
            Optional<PointTable> table = read(text, delimiter, columns, mostPoints);
            if (table.isPresent()) {
                return table.get();
            }
        }
        if (text.indexOf('\0') >= 0) {
            throw new TableException("is binary data, not text; save the table as CSV");
        }
        throw new TableException(
                columns.equals(ColumnNames.USUAL)
                        ? "has no header row with a size column (samples, size, train_size or n) and an error or accuracy column, separated by commas, semicolons or tabs; add one, or name your columns with the options sizeColumn and errorColumn or accuracyColumn"
                        : "has no header row with the columns that the options name; check their spelling");
    }

    private static Optional<PointTable> read(String text, char delimiter, ColumnNames columns, int mostPoints) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Rows rows = null;
        int row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while ((rows == null ? row <= MOST_ROWS_ABOVE_HEADER : rows.wantsMore(mostPoints)) && records.hasNext()) {
                List<String> cells = records.next().stream()
                        .limit(MOST_COLUMNS_READ)
                        .map(Cells::tidy)
                        .toList();
                row++;
                if (rows == null) {
                    rows = Header.of(cells, columns)
                            .map(header -> new Rows(header, delimiter))
                            .orElse(null);
                } else {
                    rows.add(row, cells);
                }
            }
        } catch (IOException | UncheckedIOException unclosedQuote) {
            if (rows != null) {
                String detail = "has a quote in row %s that is never closed".formatted(row + 1);
                throw new TableException(List.of(new TableException.Fault(row + 1, 0, detail)));
            }
        }
        return Optional.ofNullable(rows).map(Rows::toTable);
    }
}
