package dev.lcpa.learning.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the table in a text. Its delimiter is the one under which some row names both sizes and values. */
final class TableFinder {
    private static final char[] DELIMITERS = {',', ';', '\t', '|', ' '};
    private static final int MOST_ROWS_ABOVE_HEADER = 200;
    private static final int ROWS_TO_JUDGE_BY = 10;

    private final String text;
    private final ColumnNames asked;

    /** What looks most like a table, for a refusal to describe. */
    private @Nullable Table likeliest;

    private TableException.@Nullable Fault unreadable;

    private TableFinder(String text, ColumnNames asked) {
        this.text = text;
        this.asked = asked;
    }

    /** The table's columns may still lack a role. */
    static Table find(String text, ColumnNames asked, int mostRows) {
        TableFinder finder = new TableFinder(text, asked);
        for (char delimiter : DELIMITERS) {
            int start = finder.headerUnder(delimiter);
            if (start >= 0) {
                RowReader.Rows rows = RowReader.read(text, delimiter, start + mostRows + ROWS_TO_JUDGE_BY);
                if (rows.fault() != null) {
                    throw new TableException(List.of(rows.fault()));
                }
                if (rows.list().size() == start + mostRows + ROWS_TO_JUDGE_BY) {
                    throw new TableException("has more than %s rows; send only those of one curve".formatted(mostRows));
                }
                return Table.of(rows.list(), start, delimiter);
            }
        }
        return finder.likeliestOrRefusal();
    }

    /** Returns the header's place, or −1. */
    private int headerUnder(char delimiter) {
        RowReader.Rows read = RowReader.read(text, delimiter, MOST_ROWS_ABOVE_HEADER + ROWS_TO_JUDGE_BY);
        List<Row> rows = read.list();
        unreadable = unreadable == null && rows.size() < 2 ? read.fault() : unreadable;
        for (int start = 0; start < Math.min(rows.size(), MOST_ROWS_ABOVE_HEADER + 1); start++) {
            if (rows.get(start).width() < 2
                    || rows.get(start).cells().stream()
                            .filter(Cells::isNumber)
                            .anyMatch(cell -> !cell.matches("\\d+%?"))) {
                continue;
            }
            Table table = Table.of(rows.subList(0, Math.min(rows.size(), start + ROWS_TO_JUDGE_BY)), start, delimiter);
            boolean hasNumbers = table.rows().stream()
                    .limit(2)
                    .anyMatch(row -> row.cells().stream().anyMatch(Cells::isNumber));
            if (table.isRegular() && ColumnChoice.hasCandidates(table, asked)) {
                return start;
            }
            if (table.isRegular()
                    && hasNumbers
                    && table.names().stream().anyMatch(name -> name.chars().anyMatch(Character::isLetter))
                    && (likeliest == null
                            || table.columns().size() > likeliest.columns().size())) {
                likeliest = table;
            }
        }
        return -1;
    }

    private Table likeliestOrRefusal() {
        if (text.indexOf('\0') >= 0) {
            throw new TableException("is binary data, not text; save the table as CSV");
        }
        if (likeliest != null) {
            return likeliest;
        }
        if (unreadable != null) {
            throw new TableException(List.of(unreadable));
        }
        throw new TableException(
                "has no header row above rows of numbers; add one such as 'samples,error', and separate the columns with commas, semicolons or tabs");
    }
}
