package dev.lcpa.learning.csv;

import java.util.List;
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

    List<String> cells() {
        return IntStream.range(0, ends.length).mapToObj(this::cell).toList();
    }

    /** The cells up to the last one with text. */
    int width() {
        int width = ends.length;
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** False for a blank row or a rule. */
    boolean saysSomething() {
        return text.chars().anyMatch(unit -> Character.isLetterOrDigit(unit) || unit == '%');
    }
}
