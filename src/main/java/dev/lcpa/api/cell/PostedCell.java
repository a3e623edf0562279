package dev.lcpa.api.cell;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.List;

/** A request's cell, with what was doubtful in the way it was written. */
public record PostedCell(Cell cell, List<Warning> warnings) {

    /** The request's warnings, then the given ones, as an answer lists them. */
    public List<WarningAnswer> warningsWith(List<Warning> others) {
        List<Warning> all = new ArrayList<>(warnings);
        all.addAll(others);
        return WarningAnswer.of(all);
    }
}
