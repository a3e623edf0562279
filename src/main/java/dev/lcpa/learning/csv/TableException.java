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
    private transient List<String> columns = List.of();
    private transient List<String> curves = List.of();

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of the core.
    TableException(String detail, Object... parts) {
        this(List.of(new Fault(0, 0, detail.formatted(parts))));
    }

    TableException(List<Fault> faults) {
        super(faults.stream().map(Fault::detail).collect(Collectors.joining("; ")));
        this.faults = List.copyOf(faults);
    }

    TableException withCurves(List<String> choices) {
        curves = choices;
        return this;
    }

    /** The same refusal with the file's columns, which a fault of the whole file also lists. */
    TableException withColumns(List<String> names) {
        Fault listing = new Fault(0, 0, getMessage() + ". Its columns are " + Cells.listed(names));
        TableException listed = new TableException(faults.get(0).row() > 0 ? faults : List.of(listing));
        listed.columns = names;
        return listed.withCurves(curves);
    }

    /** The names of the file's columns; empty if no table was found. */
    public List<String> columns() {
        return columns;
    }

    /** If the rows hold several curves: the values of the option curve that choose among them. */
    public List<String> curves() {
        return curves;
    }

    public List<Fault> faults() {
        return faults;
    }
}
