package dev.lcpa.pdcch;

import dev.lcpa.cell.Cell;

/** A cell's budget as powers in dBm can meet it. */
final class PowerBudget {

    private PowerBudget() {}

    /** The budget, and the little more that lets a device stand exactly on it. */
    static double wattsOf(Cell cell) {
        return cell.link().totalPowerWatts() * (1 + 1e-12);
    }
}
