package dev.lcpa.learning.csv;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Named columns, the rows of data below them, and the last title above each row. */
record Table(List<Column> columns, List<Row> rows, Map<Row, String> titles, char delimiter) {

    /** Stands for the titles, as if they were a column. */
    static final Column TITLES = Column.of(-1, List.of("table"));

    private static final int MOST_ROWS_SAMPLED = 500;
    private static final int LONGEST_TITLE = 100;

    /** Leaves out titles and comments, and the header again, as joined files and stacked tables have it. */
    static Table of(List<Row> all, Header header, char delimiter) {
        Set<String> headerRows = all.subList(header.start(), header.end()).stream()
                .map(Table::caseless)
                .collect(Collectors.toSet());
        Map<Row, String> titles = new LinkedHashMap<>();
        String title = "";
        int titleEnd = -1;
        for (int i = Math.max(0, header.start() - Header.MOST_ROWS); i < all.size(); i++) {
            Row row = all.get(i);
            List<String> cells = row.filledCells();
            if (headerRows.contains(caseless(row))) {
                continue;
            }
            boolean isAboveHeader =
                    i < header.start() || (i + 1 < all.size() && headerRows.contains(caseless(all.get(i + 1))));
            boolean isText = row.cell(0).equals("#")
                    || cells.stream().allMatch(cell -> !Cells.isNumber(cell) && Double.isNaN(Cells.roughSize(cell)));
            boolean isComment = isText && row.cell(0).startsWith("#");
            if (isAboveHeader ? isText || cells.size() == 1 : isText && cells.size() == 1 && !isComment) {
                boolean goesOn = row.number() == titleEnd + 1 && title.length() < LONGEST_TITLE;
                title = (goesOn ? title + " " : "") + String.join(" ", cells);
                titleEnd = row.number();
            } else if (i >= header.end() && !isComment) {
                titles.put(row, title);
            }
        }
        List<Row> rows = List.copyOf(titles.keySet());
        List<Column> columns = new ArrayList<>(header.columns());
        if (hasRowNames(rows, columns.size(), delimiter)) {
            columns.replaceAll(column -> Column.of(column.index() + 1, column.levels()));
            columns.add(0, Column.of(0, List.of()));
        }
        return new Table(columns, rows, titles, delimiter);
    }

    private static String caseless(Row row) {
        return String.join("\n", row.cells()).toLowerCase(Locale.ROOT);
    }

    /** R's write.table starts each row with its name, and gives that column no header. */
    private static boolean hasRowNames(List<Row> rows, int named, char delimiter) {
        if (rows.isEmpty()
                || !rows.stream().allMatch(row -> row.width() == named + 1)
                || rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size()) {
            return false;
        }
        boolean counted = IntStream.range(0, rows.size())
                .allMatch(i -> rows.get(i).cell(0).matches(i + "|" + (i + 1)));
        boolean mayBeThousands =
                delimiter == ',' && rows.stream().allMatch(row -> row.cell(1).matches("\\d{3}"));
        return (counted && rows.size() > 1 && !mayBeThousands)
                || rows.stream()
                        .allMatch(row -> (row.startsQuoted() || !Cells.isNumber(row.cell(0)))
                                && (counted || Cells.isNumber(row.cell(named)) || Cells.isMissing(row.cell(named))));
    }

    /** Each row's label. One that is never written twice running holds for the blanks below it, as a merged cell does. */
    Function<Row, String> labelsIn(Column column) {
        if (column.equals(TITLES)) {
            return titles::get;
        }
        TreeMap<Integer, String> written = new TreeMap<>(Map.of(0, ""));
        for (Row row : rows) {
            String cell = row.cell(column.index());
            if (!cell.isEmpty()) {
                if (cell.equals(written.lastEntry().getValue())) {
                    return any -> any.cell(column.index());
                }
                written.put(row.number(), cell);
            }
        }
        return row -> written.floorEntry(row.number()).getValue();
    }

    /** Cells from all over the column, enough to judge it by. */
    Stream<String> sampleOf(Column column) {
        int count = Math.min(rows.size(), MOST_ROWS_SAMPLED);
        return IntStream.range(0, count)
                .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)).cell(column.index()));
    }

    /** The numbers in the sample, with NaN for a cell that has none. */
    double[] numbersOf(Column column) {
        return sampleOf(column).mapToDouble(Cells::roughly).toArray();
    }

    double[] sizesOf(Column column) {
        return sampleOf(column).mapToDouble(Cells::roughSize).toArray();
    }

    double meanOf(Column column) {
        DoubleStream numbers = DoubleStream.of(numbersOf(column)).filter(Double::isFinite);
        return numbers.average().orElse(0);
    }

    boolean varies(Column column) {
        return sampleOf(column).filter(not(Cells::isMissing)).distinct().count() > 1;
    }

    boolean hasFractions(Column column) {
        return DoubleStream.of(numbersOf(column)).anyMatch(number -> number % 1 != 0 && Double.isFinite(number));
    }

    boolean holdsText(Column column) {
        return sampleOf(column).noneMatch(Cells::isNumber) && !sampleOf(column).allMatch(Cells::isMissing);
    }

    /** Spaces also stand inside names and titles, so they separate columns only if all rows agree. */
    boolean isRegular() {
        return delimiter != ' ' || (!rows.isEmpty() && rows.stream().allMatch(row -> row.width() == columns.size()));
    }

    List<String> names() {
        return Column.namesOf(columns);
    }
}
