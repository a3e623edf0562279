package dev.lcpa.api.route.fit;

import dev.lcpa.wire.InvalidRequestException;
import java.util.List;

/** A refused CSV file with its columns and curves, so that a program can offer them for the options. */
final class TableRefusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final InvalidRequestException faults;
    private final transient List<String> columns;
    private final transient List<String> curves;

    TableRefusal(InvalidRequestException faults, List<String> columns, List<String> curves) {
        super(faults.getMessage(), null, false, false);
        this.faults = faults;
        this.columns = columns;
        this.curves = curves;
    }

    InvalidRequestException faults() {
        return faults;
    }

    List<String> curves() {
        return curves;
    }

    List<String> columns() {
        return columns;
    }
}
