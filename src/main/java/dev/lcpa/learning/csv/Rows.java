package dev.lcpa.learning.csv;

import static dev.lcpa.learning.csv.Cells.quote;

import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.csv.TableException.Fault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Collects the measurements below a header, and what is wrong or doubtful in them. */
final class Rows {

    private static final int MOST_FAULTS = 50;

    /** Columns that tell curves apart, where a file holds several. */
    private static final Set<String> CURVE_LABELS =
            Set.of("task", "model", "learner", "classifier", "algorithm", "dataset", "curve");

    private final Header header;
    private final boolean commaSeparated;
    private final List<Measurement> points = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final Map<Integer, Set<String>> labelsByColumn = new TreeMap<>();
    private boolean anyWithPercentSign;
    private boolean anyWithout;

    Rows(Header header, char delimiter) {
        this.header = header;
        commaSeparated = delimiter == ',';
        for (int column = 0; column < header.names().size(); column++) {
            if (CURVE_LABELS.contains(Header.keyOf(header.names().get(column)))) {
                labelsByColumn.put(column, new HashSet<>());
            }
        }
    }

    boolean wantsMore(int mostPoints) {
        return points.size() <= mostPoints && faults.size() < MOST_FAULTS;
    }

    /** Passes over a row with neither value (blank, or a rule), a comment, and the header again, as joined files have it. */
    void add(int row, List<String> cells) {
        String size = cellAt(cells, header.sizeColumn());
        String value = cellAt(cells, header.valueColumn());
        boolean comment = cellAt(cells, 0).startsWith("#") && value.isEmpty();
        if ((size + value).chars().noneMatch(Character::isLetterOrDigit) || comment || cells.equals(header.names())) {
            return;
        }
        if (commaSeparated && cellAt(cells, header.width()).matches("\\d.*")) {
            faults.add(new Fault(
                    row,
                    0,
                    "has more values in row %s than the header has names; put a number with a comma in quotes, or separate columns with semicolons"
                            .formatted(row)));
            return;
        }
        boolean inPercent = header.saysPercent(header.valueColumn());
        double samples = read(row, header.sizeColumn(), size, Cells::size);
        double error =
                read(row, header.valueColumn(), value, cell -> Cells.error(cell, inPercent, header.isAccuracy()));
        if (!Double.isNaN(samples) && !Double.isNaN(error)) {
            points.add(new Measurement(samples, error));
            anyWithPercentSign |= Cells.hasPercentSign(value);
            anyWithout |= !Cells.hasPercentSign(value) && !inPercent;
            labelsByColumn.forEach((column, labels) -> labels.add(cellAt(cells, column)));
        }
    }

    private interface CellReader {
        double read(String cell) throws Cells.UnclearException;
    }

    /** NaN once the fault is noted. */
    private double read(int row, int column, String cell, CellReader reader) {
        try {
            return reader.read(cell);
        } catch (Cells.UnclearException unclear) {
            String place = "in row %s, column %s (%s)"
                    .formatted(row, column + 1, quote(header.names().get(column)));
            String detail = cell.isEmpty()
                    ? "has no value %s; fill it in, or remove the row".formatted(place)
                    : "has %s %s, which %s".formatted(quote(cell), place, unclear.getMessage());
            faults.add(new Fault(row, column + 1, detail));
            return Double.NaN;
        }
    }

    private static String cellAt(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    PointTable toTable() {
        if (!faults.isEmpty()) {
            throw new TableException(faults);
        }
        List<Warning> warnings = new ArrayList<>();
        if (anyWithPercentSign && anyWithout) {
            warnings.add(new Warning(
                    "mixed-units",
                    "Only some values have a percent sign. The others were read as shares, so that 0.5 is 50%."));
        }
        labelsByColumn.forEach((column, labels) -> {
            labels.remove("");
            if (labels.size() > 1) {
                warnings.add(new Warning(
                        "several-curves",
                        "The column %s has %s different values, and all rows were fitted as one curve. Send each curve on its own."
                                .formatted(quote(header.names().get(column)), labels.size())));
            }
        });
        return new PointTable(points, warnings);
    }
}
