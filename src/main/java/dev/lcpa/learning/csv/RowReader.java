package dev.lcpa.learning.csv;

import dev.lcpa.learning.csv.TableException.Fault;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits a text into the rows that say something. */
final class RowReader {
    /** As many as a spreadsheet holds. */
    static final int MOST_CELLS = 16_384;

    /** The parser builds a row whole, so its width is bounded as the text goes in. */
    private static final class WidthGuard extends StringReader {
        private static final int READ_AHEAD = 1024;
        private final char delimiter;
        private int delimiters;

        WidthGuard(String text, char delimiter) {
            super(text);
            this.delimiter = delimiter;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (delimiters > MOST_CELLS + READ_AHEAD) {
                throw new IOException("too wide");
            }
            int count = super.read(buffer, offset, Math.min(length, READ_AHEAD));
            for (int i = 0; i < count; i++) {
                delimiters += buffer[offset + i] == delimiter ? 1 : 0;
            }
            return count;
        }
    }

    /** @param fault what ended the reading before the text or the count did */
    record Rows(List<Row> list, @Nullable Fault fault) {}

    private RowReader() {}

    static Rows read(String text, char delimiter, int mostRows) {
        boolean spaced = delimiter == ' ';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(!spaced)
                .setTrailingData(true)
                .get();
        WidthGuard guard = new WidthGuard(text, delimiter);
        List<Row> rows = new ArrayList<>();
        int number = 1;
        try (CSVParser parser = CSVParser.parse(guard, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (; rows.size() < mostRows && records.hasNext(); number++) {
                CSVRecord record = records.next();
                if (record.size() > MOST_CELLS) {
                    return new Rows(rows, tooWide(number));
                }
                guard.delimiters = 0;
                boolean startsQuoted = text.startsWith("\"", (int) record.getCharacterPosition());
                Row row = Row.of(number, record.stream().filter(cell -> !spaced || !cell.isEmpty()), startsQuoted);
                if (row.saysSomething()) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            Fault unclosed = new Fault(number, 0, "has a quote in row %s that is never closed".formatted(number));
            return new Rows(rows, guard.delimiters > MOST_CELLS ? tooWide(number) : unclosed);
        }
        return new Rows(rows, null);
    }

    private static Fault tooWide(int row) {
        return new Fault(
                row, 0, "has more than %s cells in row %s; check its line ends and quotes".formatted(MOST_CELLS, row));
    }
}
