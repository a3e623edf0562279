package dev.lcpa.learning.csv;

import static dev.lcpa.learning.csv.Cells.quote;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.csv.TableException.Fault;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the measurements in a table's chosen columns, and what is wrong or doubtful in them. */
final class PointReader {
    private static final int MOST_FAULTS = 50;
    private static final int MOST_ROWS_NAMED = 5;

    private final Table table;
    private final ColumnChoice choice;
    private final Scale scale;
    private final List<Measurement> points = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Set<Integer> skippedRows = new LinkedHashSet<>();
    private final boolean extraNumbersAreFaults;
    private boolean anyWithPercentSign;
    private boolean anyWithout;

    private PointReader(Table table, ColumnChoice choice, Scale scale) {
        this.table = table;
        this.choice = choice;
        this.scale = scale;
        // Under other delimiters a stray number is a note, unless every row has one and the columns may have shifted.
        extraNumbersAreFaults =
                table.delimiter() == ',' || table.rows().stream().allMatch(this::hasExtraNumber);
    }

    /** Reading ends one point after the most. It adds to the warnings. */
    static List<Measurement> read(
            Table table, ColumnChoice choice, Scale scale, int mostPoints, List<Warning> warnings) {
        PointReader reader = new PointReader(table, choice, scale);
        for (int i = 0;
                i < table.rows().size() && reader.points.size() <= mostPoints && reader.faults.size() < MOST_FAULTS;
                i++) {
            reader.add(table.rows().get(i));
        }
        if (!reader.faults.isEmpty()) {
            throw new TableException(reader.faults);
        }
        if (reader.points.isEmpty() && !reader.skippedRows.isEmpty()) {
            throw new TableException(
                    "has no value in %s; choose another column with the option errorColumn or accuracyColumn"
                            .formatted(choice.values().get(0).quoted()));
        }
        reader.addWarnings(warnings);
        return reader.points;
    }

    private boolean hasExtraNumber(Row row) {
        return row.cell(table.columns().size()).matches("\\d.*");
    }

    private void add(Row row) {
        if (extraNumbersAreFaults && hasExtraNumber(row)) {
            faults.add(new Fault(
                    row.number(),
                    0,
                    "has more values in row %s than the header has names; name every column, and put a number with a comma in quotes"
                            .formatted(row.number())));
            return;
        }
        List<Column> filled = choice.values().stream()
                .filter(column -> !Cells.isMissing(row.cell(column.index())))
                .toList();
        if (!filled.isEmpty() && row.namesSizes()) {
            throw new TableException(
                    "has a second table with other columns in row %s; choose one by its title with the option curve"
                            .formatted(row.number()));
        }
        if (filled.size() < choice.values().size()) {
            skippedRows.add(row.number());
        }
        double samples = filled.isEmpty()
                ? Double.NaN
                : read(
                        row,
                        choice.size(),
                        cell -> Cells.size(
                                cell,
                                choice.size().zerosLeftOut(),
                                row.cell(filled.get(0).index())));
        for (Column column : filled) {
            double error = read(row, column, scale::errorOf);
            if (!Double.isNaN(samples) && !Double.isNaN(error)) {
                points.add(new Measurement(samples, error));
                boolean signed = Cells.hasPercentSign(row.cell(column.index()));
                anyWithPercentSign |= signed;
                anyWithout |= !signed && !scale.inPercent();
            }
        }
    }

    private interface CellReader {
        double read(String cell) throws Cells.UnclearException;
    }

    /** NaN once the fault is noted. */
    private double read(Row row, Column column, CellReader reader) {
        String cell = row.cell(column.index());
        try {
            return reader.read(cell);
        } catch (Cells.UnclearException unclear) {
            String place =
                    "in row %s, column %s (%s)".formatted(row.number(), column.index() + 1, quote(column.name()));
            String detail = cell.isEmpty()
                    ? "has no value %s; fill it in, or remove the row".formatted(place)
                    : "has %s %s, which %s".formatted(quote(cell), place, unclear.getMessage());
            faults.add(new Fault(row.number(), column.index() + 1, detail));
            return Double.NaN;
        }
    }

    private void addWarnings(List<Warning> warnings) {
        if (anyWithPercentSign && anyWithout) {
            warnings.add(new Warning(
                    "mixed-units",
                    "Only some values have a percent sign. The others were read as shares, so that 0.5 is 50%."));
        }
        if (!skippedRows.isEmpty()) {
            String rows = skippedRows.stream()
                    .limit(MOST_ROWS_NAMED)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", "));
            int more = skippedRows.size() - MOST_ROWS_NAMED;
            warnings.add(new Warning(
                    "runs-skipped",
                    "A value is empty or NA in row %s%s. Those runs were taken to have failed, and were left out."
                            .formatted(rows, more > 0 ? " and %s more".formatted(more) : "")));
        }
    }
}
