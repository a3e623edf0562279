package dev.lcpa.learning.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The names of a table's columns, from one row or from the stacked rows that pandas writes.
 *
 * @param end the place of the first row below it
 */
record Header(List<String> names, int end) {
    private static final int MOST_ROWS = 4;

    /** The header that would start at this place. */
    static Header at(List<Row> rows, int start) {
        Row top = rows.get(start);
        for (int last = start + 1;
                last < Math.min(rows.size(), start + MOST_ROWS) && holdsOnlyNames(rows.get(last));
                last++) {
            if (namesTheIndex(rows.get(last), rows.subList(start, last))) {
                return new Header(stacked(rows.subList(start, last), rows.get(last)), last + 1);
            }
        }
        int end = start + 1;
        while (end < Math.min(rows.size(), start + MOST_ROWS) && top.width() > 1 && continues(rows.get(end), top)) {
            end++;
        }
        return new Header(end == start + 1 ? top.cells() : stacked(rows.subList(start, end), null), end);
    }

    private static boolean holdsOnlyNames(Row row) {
        return !row.cell(0).startsWith("#")
                && !Cells.isNumber(row.cell(0))
                && row.cells().stream().noneMatch(cell -> Cells.isNumber(cell) && !cell.matches("\\d{1,2}%?"));
    }

    /** A lower row leaves the place under a one-row name empty. */
    private static boolean continues(Row row, Row top) {
        return row.cell(0).isEmpty()
                && holdsOnlyNames(row)
                && row.cells().stream()
                        .noneMatch(cell -> !cell.isEmpty() && (Cells.isMissing(cell) || Cells.isNumber(cell)))
                && row.width() >= top.width();
    }

    /** Below stacked names, pandas gives the index columns' names a row of their own. */
    private static boolean namesTheIndex(Row row, List<Row> above) {
        int width = row.width();
        return row.cells().size() > width
                && above.stream()
                        .allMatch(level -> level.width() > width
                                && holdsOnlyNames(level)
                                && IntStream.range(1, width)
                                        .allMatch(column -> level.cell(column).isEmpty()))
                && above.stream().noneMatch(level -> new Column(0, level.cell(0)).sizeRank() != Column.UNFIT)
                && row.cells().stream()
                        .anyMatch(cell -> new Column(0, cell).sizeRank() != Column.UNFIT || above.size() > 1);
    }

    private static List<String> stacked(List<Row> levels, @Nullable Row index) {
        List<String> names =
                new ArrayList<>(index == null ? List.of() : index.cells().subList(0, index.width()));
        String spanning = "";
        for (int column = names.size(); column < levels.get(levels.size() - 1).width(); column++) {
            List<String> parts = new ArrayList<>();
            for (Row level : levels) {
                String cell = level.cell(column);
                if (parts.isEmpty()) {
                    // A merged cell is saved in its first column alone.
                    spanning = cell.isEmpty() ? spanning : cell;
                    cell = spanning;
                }
                parts.add(index != null && Cells.isNumber(cell) ? level.cell(0) + " " + cell : cell);
            }
            names.add(String.join(" ", parts).strip());
        }
        return names;
    }

    /** The columns up to the last one with a name. */
    int width() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
