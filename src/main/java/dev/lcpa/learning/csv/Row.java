package dev.lcpa.learning.csv;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of a file. Its cells share one string, since a string for each would take twenty times the file's size. */
final class Row {
    private static final int MOST_COLUMNS_READ = 1024;

    private final int number;
    private final String text;
    private final int[] ends;
    private final boolean startsQuoted;

    /** @param number from 1, as a spreadsheet counts */
    Row(int number, Stream<String> cells, boolean startsQuoted) {
        this.number = number;
        this.startsQuoted = startsQuoted;
        StringBuilder joined = new StringBuilder();
        ends = cells.limit(MOST_COLUMNS_READ)
                .mapToInt(cell -> joined.append(Cells.tidy(cell)).length())
                .toArray();
        text = joined.toString();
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

    int number() {
        return number;
    }

    boolean startsQuoted() {
        return startsQuoted;
    }

    /** Empty beyond the row's end. */
    String cell(int column) {
        return column < ends.length ? text.substring(column == 0 ? 0 : ends[column - 1], ends[column]) : "";
    }

    /** Up to the last one with text. */
    List<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    int width() {
        int width = ends.length;
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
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
                && filledCells().stream().anyMatch(cell -> Column.named(cell).sizeRank() != Column.UNFIT);
    }

    /** False for a blank row or a rule. */
    boolean saysSomething() {
        return text.chars().anyMatch(unit -> Character.isLetterOrDigit(unit) || unit == '%');
    }
}
