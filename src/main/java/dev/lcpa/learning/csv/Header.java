package dev.lcpa.learning.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's columns, named in one row or in several, as pandas stacks them and spreadsheets merge them.
 *
 * @param start the place of its first row
 * @param end the place of the first row below it
 */
record Header(List<Column> columns, int start, int end) {
    static final int MOST_ROWS = 4;

    /** Its last row has no numbers but those of folds, and the next adds no names: under a merged cell, or of the index. */
    static boolean canEndAt(List<Row> rows, int end) {
        Row last = rows.get(end - 1);
        Row next = end < rows.size() ? rows.get(end) : last;
        boolean goesOn = (next.cell(0).isEmpty() || next.cell(0).equals(last.cell(0)))
                && !next.cells().equals(last.cells())
                && next.width() >= last.width()
                && next.filledCells().stream().noneMatch(cell -> Cells.isNumber(cell) || Cells.isMissing(cell));
        return !goesOn
                && !(namesTheIndex(List.of(last, next)) && next.namesSizes())
                && last.cells().stream().allMatch(cell -> !Cells.isNumber(cell) || cell.matches("\\d+%?"));
    }

    /** A row above belongs to it if the names need it to be complete and distinct, or if it plainly stands over them. A title does not. */
    static Header endingAt(List<Row> rows, int end, ColumnNames asked) {
        Header best = of(rows, end - 1, end);
        Row last = rows.get(end - 1);
        int first = last.cells().indexOf(last.filledCells().get(0));
        for (int start = end - 2; start >= Math.max(0, end - MOST_ROWS); start--) {
            Row above = rows.get(start);
            if (above.filledCells().size() == 1 && above.width() <= first + 1) {
                break;
            }
            boolean standsOver = best.start == start + 1
                    && above.number() + 1 == rows.get(start + 1).number()
                    && (above.cell(first).isEmpty() || (namesTheIndex(rows.subList(start, end)) && start < end - 2));
            // "Training" counts even if it leaves no column to read, while one unknown cell is a centred title.
            boolean isKnown = above.filledCells().stream()
                    .allMatch(cell ->
                            !Cells.isNumber(cell) && Column.named(cell).model().isEmpty());
            Header taller = of(rows, start, end);
            int gain = taller.merit(asked) - best.merit(asked);
            if (gain > 0
                    || (standsOver
                            && (isKnown || (gain == 0 && above.filledCells().size() > 1)))) {
                best = taller;
            }
        }
        return best;
    }

    private int merit(ColumnNames asked) {
        List<String> names = Column.namesOf(columns);
        return !ColumnChoice.hasCandidates(columns, asked)
                ? 0
                : Set.copyOf(names).size() < names.size() ? 1 : 2;
    }

    /** Below stacked names, pandas gives the index columns' names a row of their own, and names the levels above it. */
    private static boolean namesTheIndex(List<Row> block) {
        Row last = block.get(block.size() - 1);
        return block.size() > 1
                && !last.cell(0).isEmpty()
                && block.subList(0, block.size() - 1).stream()
                        .allMatch(level -> level.width() > last.width()
                                && IntStream.range(1, last.width())
                                        .allMatch(i -> level.cell(i).isEmpty()));
    }

    private static Header of(List<Row> rows, int start, int end) {
        boolean hasIndex = namesTheIndex(rows.subList(start, end));
        List<Row> levels = rows.subList(start, hasIndex ? end - 1 : end);
        List<Column> columns = new ArrayList<>();
        for (String name : hasIndex ? rows.get(end - 1).cells() : List.<String>of()) {
            columns.add(Column.of(columns.size(), List.of(name)));
        }
        int width = Row.widest(levels);
        String[] merged = new String[levels.size()];
        Arrays.fill(merged, "");
        for (int column = columns.size(); column < width; column++) {
            int lowest = levels.size() - 1;
            while (lowest >= 0 && levels.get(lowest).cell(column).isEmpty()) {
                lowest--;
            }
            // A merged cell is saved in its first column alone, and ends where a cell above it does.
            for (int level = 0; level <= lowest; level++) {
                String cell = levels.get(level).cell(column);
                if (!cell.isEmpty()) {
                    Arrays.fill(merged, level, merged.length, "");
                    merged[level] = hasIndex && Cells.isNumber(cell)
                            ? (levels.get(level).cell(0) + " " + cell).strip()
                            : cell;
                }
            }
            Stream<String> above = Arrays.stream(merged, 0, lowest + 1).filter(cell -> !cell.isEmpty());
            columns.add(Column.of(column, above.distinct().toList()));
            Arrays.fill(merged, Math.max(0, lowest), merged.length, "");
        }
        return new Header(columns, start, end);
    }
}
