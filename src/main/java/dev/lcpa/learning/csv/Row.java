package dev.lcpa.learning.csv;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * One row of a file. Its cells share one text, since a string for each would take twenty times the file's size.
 *
 * @param number from 1, as a spreadsheet counts
 * @param ends where each cell ends in the text, up to the last that is not empty
 */
record Row(int number, String text, int[] ends, boolean startsQuoted) {
    private static final int MOST_COLUMNS_READ = 1024;

    static Row of(int number, Stream<String> cells, boolean startsQuoted) {
        StringBuilder text = new StringBuilder();
        int[] ends = cells.limit(MOST_COLUMNS_READ)
                .mapToInt(cell -> text.append(Cells.tidy(cell)).length())
                .toArray();
        int width = text.isEmpty() ? 0 : ArrayUtils.indexOf(ends, text.length()) + 1;
        return new Row(number, text.toString(), Arrays.copyOf(ends, width), startsQuoted);
    }

    static String listed(Collection<Row> rows) {
        return Cells.listed(rows.stream().map(row -> "row " + row.number).toList());
    }

    /** The places of the columns in which some cell passes. */
    static int[] columnsWith(Predicate<String> test, List<Row> rows) {
        return rows.stream()
                .flatMapToInt(row -> IntStream.range(0, row.width()).filter(i -> test.test(row.cell(i))))
                .distinct()
                .toArray();
    }

    static int widest(List<Row> rows) {
        return rows.stream().mapToInt(Row::width).max().orElse(0);
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < ends.length ? text.substring(column == 0 ? 0 : ends[column - 1], ends[column]) : "";
    }

    List<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    int width() {
        return ends.length;
    }

    List<String> filledCells() {
        return cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean hasNumbers() {
        return cells().stream().anyMatch(Cells::isNumber);
    }

    /** Whether it is a header's row and has the name of the sizes. */
    boolean namesSizes() {
        return !hasNumbers()
                && filledCells().stream().anyMatch(cell -> Column.named(cell).mayHoldSizes());
    }

    /** False for a blank row or a rule. */
    boolean saysSomething() {
        return text.chars().anyMatch(unit -> Character.isLetterOrDigit(unit) || unit == '%');
    }
}
