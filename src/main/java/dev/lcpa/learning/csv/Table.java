package dev.lcpa.learning.csv;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Named columns, and the rows of data below them. */
record Table(List<Column> columns, List<Row> rows, char delimiter) {
    private static final int MOST_ROWS_SAMPLED = 500;
    private static final int MOST_NAMES_LISTED = 40;

    /** Leaves out comments, and the header again, as joined files have it. */
    static Table of(List<Row> all, int start, char delimiter) {
        Header header = Header.at(all, start);
        Set<List<String>> headerRows =
                all.subList(start, header.end()).stream().map(Row::cells).collect(Collectors.toSet());
        List<Row> rows = all.subList(header.end(), all.size()).stream()
                .filter(row -> !headerRows.contains(row.cells()) && !isComment(row))
                .toList();
        List<String> names = new ArrayList<>(header.names().subList(0, header.width()));
        if (hasRowNames(rows, names.size(), delimiter)) {
            names.add(0, "");
        }
        return new Table(
                IntStream.range(0, names.size())
                        .mapToObj(index -> new Column(index, names.get(index)))
                        .toList(),
                rows,
                delimiter);
    }

    private static boolean isComment(Row row) {
        return row.cell(0).startsWith("#") && row.cells().stream().noneMatch(Cells::isNumber);
    }

    /** R's write.table starts each row with its name, and gives that column no header. */
    private static boolean hasRowNames(List<Row> rows, int named, char delimiter) {
        if (rows.isEmpty()
                || !rows.stream().allMatch(row -> row.width() == named + 1)
                || rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size()) {
            return false;
        }
        boolean counted = IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(0).equals(String.valueOf(i + 1))
                        || rows.get(i).cell(0).equals(String.valueOf(i)));
        boolean mayBeThousands =
                delimiter == ',' && rows.stream().allMatch(row -> row.cell(1).matches("\\d{3}"));
        return (counted && rows.size() > 1 && !mayBeThousands)
                || rows.stream()
                        .allMatch(row -> (row.startsQuoted() || !Cells.isNumber(row.cell(0)))
                                && (counted || Cells.isNumber(row.cell(named)) || Cells.isMissing(row.cell(named))));
    }

    Table withRows(List<Row> kept) {
        return new Table(columns, kept, delimiter);
    }

    /** Rows from all over the table, enough to judge a column by. */
    List<Row> sample() {
        int count = Math.min(rows.size(), MOST_ROWS_SAMPLED);
        return IntStream.range(0, count)
                .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)))
                .toList();
    }

    /** The column's numbers in the sample, with NaN for a cell that has none. */
    double[] numbersOf(Column column) {
        return sample().stream()
                .mapToDouble(row -> Cells.roughly(row.cell(column.index())))
                .toArray();
    }

    /** Spaces also stand inside names and titles, so they separate columns only if all rows agree. */
    boolean isRegular() {
        return delimiter != ' ' || (!rows.isEmpty() && rows.stream().allMatch(row -> row.width() == columns.size()));
    }

    List<String> names() {
        return columns.stream()
                .map(Column::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** A sentence for the end of a refusal. */
    String listing() {
        return "Its columns are " + listed(names());
    }

    static String listed(Collection<String> names) {
        return names.stream().limit(MOST_NAMES_LISTED).map(Cells::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_LISTED ? " and %s more".formatted(names.size() - MOST_NAMES_LISTED) : "");
    }
}
