package dev.lcpa.solver;

import dev.lcpa.cell.Cell;

/** A part of a cell's radio that a solver may leave out of its model. */
public enum RadioFeature {

    /** Users are heard while others are decoded. */
    INTERFERENCE;

    boolean isIn(Cell cell) {
        return cell.channel().hasInterference();
    }

    Cell removedFrom(Cell cell) {
        return cell.withChannel(cell.channel().withoutInterference());
    }
}
