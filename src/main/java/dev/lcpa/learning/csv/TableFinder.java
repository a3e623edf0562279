package dev.lcpa.learning.csv;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the table in a text. Its delimiter is the one under which some row names both sizes and values. */
final class TableFinder {
    private static final char[] DELIMITERS = {',', ';', '\t', '|', ' '};
    private static final int MOST_ROWS_ABOVE_HEADER = 200;
    private static final int ROWS_TO_JUDGE_BY = 10;

    /** Names are costly to read, so the search under one delimiter ends after so many columns. */
    private static final int MOST_COLUMNS_TRIED = 6000;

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
            Header header = finder.headerUnder(delimiter);
            if (header != null) {
                int tooMany = header.end() + mostRows + ROWS_TO_JUDGE_BY;
                RowReader.Rows rows = RowReader.read(text, delimiter, tooMany);
                if (rows.fault() != null) {
                    throw new TableException(List.of(rows.fault()));
                }
                if (rows.list().size() == tooMany) {
                    throw new TableException("has more than %s rows; send only those of one curve", mostRows);
                }
                return Table.of(rows.list(), header, delimiter);
            }
        }
        if (finder.likeliest != null) {
            return finder.likeliest;
        }
        throw finder.unreadable != null
                ? new TableException(List.of(finder.unreadable))
                : new TableException(
                        "has no header row above rows of numbers; add one such as 'samples,error', and separate the columns with commas, semicolons or tabs");
    }

    /** The first header, or a later one with other columns if the caller asks for its title. */
    private @Nullable Header headerUnder(char delimiter) {
        RowReader.Rows read = RowReader.read(text, delimiter, MOST_ROWS_ABOVE_HEADER + ROWS_TO_JUDGE_BY);
        List<Row> rows = read.list();
        unreadable = unreadable == null && rows.size() < 2 ? read.fault() : unreadable;
        Header first = null;
        int tried = 0;
        int lastEnd = Math.min(rows.size(), MOST_ROWS_ABOVE_HEADER + 1);
        for (int end = 1; end <= lastEnd && tried < MOST_COLUMNS_TRIED; end++) {
            boolean mayBeLaterHeader =
                    !asked.curve().isEmpty() && !rows.get(end - 1).hasNumbers();
            if (!Header.canEndAt(rows, end) || (first != null && !mayBeLaterHeader)) {
                continue;
            }
            tried += Row.widest(rows.subList(Math.max(0, end - Header.MOST_ROWS), end));
            Header header = Header.endingAt(rows, end, asked);
            Table table = Table.of(rows.subList(0, Math.min(rows.size(), end + ROWS_TO_JUDGE_BY)), header, delimiter);
            if (!table.isRegular() || table.columns().size() < 2) {
                continue;
            }
            if (ColumnChoice.hasCandidates(header.columns(), asked)) {
                first = first == null ? header : first;
                if (!header.columns().equals(first.columns()) && isAskedFor(table)) {
                    return header;
                }
            } else if (table.rows().stream().limit(2).anyMatch(Row::hasNumbers)
                    && table.names().stream().anyMatch(name -> name.chars().anyMatch(Character::isLetter))
                    && (likeliest == null
                            || table.columns().size() > likeliest.columns().size())) {
                likeliest = table;
            }
        }
        return first;
    }

    private boolean isAskedFor(Table table) {
        return !table.rows().isEmpty()
                && asked.curve().stream()
                        .anyMatch(choice -> Word.mentions(
                                table.labelsIn(Table.TITLES).apply(table.rows().get(0)),
                                choice.replaceFirst("^table:", "")));
    }
}
