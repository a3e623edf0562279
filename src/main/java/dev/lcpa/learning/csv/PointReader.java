package dev.lcpa.learning.csv;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.csv.TableException.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Collects the measurements in a table's chosen columns, and what is wrong or doubtful in them. */
final class PointReader {
    private static final int MOST_FAULTS = 50;

    private final Table table;
    private final ColumnChoice choice;
    private final Scale scale;
    private final List<Measurement> points = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<Row> skipped = new ArrayList<>();

    PointReader(Table table, ColumnChoice choice, Scale scale) {
        this.table = table;
        this.choice = choice;
        this.scale = scale;
    }

    /** Reading ends one point after the most. It adds to the warnings. */
    List<Measurement> read(int mostPoints, List<Warning> warnings) {
        // Under other delimiters a stray number is a note, unless every row has one and the columns may have shifted.
        boolean isStrict = table.delimiter() == ',' || table.rows().stream().allMatch(this::hasExtraNumber);
        for (Row row : table.rows()) {
            if (points.size() > mostPoints || faults.size() >= MOST_FAULTS) {
                break;
            } else if (isStrict && hasExtraNumber(row)) {
                String detail =
                        "has more values in row %s than the header has names; name every column, and put a number with a comma in quotes";
                faults.add(new Fault(row.number(), 0, detail.formatted(row.number())));
            } else {
                add(row);
            }
        }
        if (!faults.isEmpty()) {
            throw new TableException(faults);
        }
        if (points.isEmpty() && !skipped.isEmpty()) {
            throw new TableException(
                    "has no value in %s; choose another column with the option errorColumn or accuracyColumn",
                    choice.values().get(0).quoted());
        }
        if (points.size() > 3 && SummaryRows.endsWithOne(points)) {
            throw new TableException("ends in a row that is the average or the total of the others; remove it");
        }
        if (!skipped.isEmpty()) {
            warnings.add(new Warning("runs-skipped", "Left out for an empty or NA value: " + Row.listed(skipped)));
        }
        return points;
    }

    private boolean hasExtraNumber(Row row) {
        return row.cell(table.columns().size()).matches("\\d.*");
    }

    private void add(Row row) {
        List<Column> filled = choice.valuesIn(row);
        if (filled.size() < choice.values().size()) {
            skipped.add(row);
        }
        if (filled.isEmpty()) {
            return;
        }
        if (row.namesSizes()) {
            throw new TableException(
                    "has a second table with other columns in row %s; choose one by its title with the option curve",
                    row.number());
        }
        String value = row.cell(filled.get(0).index());
        double samples =
                read(row, choice.size(), cell -> Cells.size(cell, choice.size().zerosLeftOut(), value));
        for (Column column : filled) {
            double error = read(row, column, scale::errorOf);
            if (!Double.isNaN(samples) && !Double.isNaN(error)) {
                points.add(new Measurement(samples, error));
            }
        }
    }

    /** NaN once the fault is noted. */
    private double read(Row row, Column column, ToDoubleFunction<String> reader) {
        String cell = row.cell(column.index());
        try {
            return reader.applyAsDouble(cell);
        } catch (Cells.UnclearException unclear) {
            int number = column.index() + 1;
            String place = "in row %s, column %s (%s)".formatted(row.number(), number, Cells.quote(column.name()));
            String detail = cell.isEmpty()
                    ? "has no value %s; fill it in, or remove the row".formatted(place)
                    : "has %s %s, which %s".formatted(Cells.quote(cell), place, unclear.getMessage());
            faults.add(new Fault(row.number(), number, detail));
            return Double.NaN;
        }
    }
}
