package dev.lcpa.api.route.fit;

import dev.lcpa.wire.InvalidRequestException;
import java.util.List;

/** A refused CSV file with its columns, so that a program can offer them for the options. */
final class TableRefusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final InvalidRequestException faults;
    private final transient List<String> columns;

    TableRefusal(InvalidRequestException faults, List<String> columns) {
        super(faults.getMessage(), null, false, false);
        this.faults = faults;
        this.columns = columns;
    }

    InvalidRequestException faults() {
        return faults;
    }

    List<String> columns() {
        return columns;
    }
}
