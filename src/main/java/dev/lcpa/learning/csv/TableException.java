package dev.lcpa.learning.csv;

import java.util.List;
import java.util.stream.Collectors;

/** A file that does not hold a readable table of measurements. */
public final class TableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /**
     * One thing that is wrong.
     *
     * @param row from 1, as a spreadsheet numbers it; 0 for the whole file
     * @param column likewise; 0 for the whole row
     * @param detail continues a sentence whose subject is the file, and names the place
     */
    public record Fault(int row, int column, String detail) {}

    private final transient List<Fault> faults;
    private final transient List<String> columns;

    TableException(String detail) {
        this(List.of(new Fault(0, 0, detail)));
    }

    TableException(List<Fault> faults) {
        this(faults, List.of());
    }

    private TableException(List<Fault> faults, List<String> columns) {
        super(faults.stream().map(Fault::detail).collect(Collectors.joining("; ")));
        this.faults = List.copyOf(faults);
        this.columns = columns;
    }

    /** The same refusal with the file's columns, which a fault of the whole file also lists. */
    TableException withColumns(List<String> names) {
        String listing = ". Its columns are " + Cells.listed(names);
        return new TableException(
                faults.get(0).row() > 0 ? faults : List.of(new Fault(0, 0, getMessage() + listing)), names);
    }

    /** The names of the file's columns; empty if no table was found. */
    public List<String> columns() {
        return columns;
    }

    public List<Fault> faults() {
        return faults;
    }
}
