package dev.lcpa.solver.global;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.ScaledCell;

/** The best feasible allocation so far. */
final class Incumbent {

    /** A smaller gain is rounding, and would trade away the way the local solver served the other tasks. */
    private static final double LEAST_GAIN = 1e-9;

    private final ScaledCell cell;
    private double[] powersWatts;
    private double level;

    Incumbent(ScaledCell cell, double[] powersWatts) {
        this.cell = cell;
        this.powersWatts = powersWatts;
        level = levelAt(powersWatts);
    }

    double[] powersWatts() {
        return powersWatts;
    }

    double level() {
        return level;
    }

    /** Takes these feasible shares if they are better, and then lets the local solver finish them. */
    void offer(double[] shares, Solver local, Deadline deadline) {
        if (take(cell.powersWatts(shares), -LEAST_GAIN)) {
            take(polished(local, deadline), LEAST_GAIN / 2);
        }
    }

    private boolean take(double[] candidate, double allowance) {
        double candidateLevel = levelAt(candidate);
        boolean better = candidateLevel < level + allowance;
        if (better) {
            powersWatts = candidate;
            level = candidateLevel;
        }
        return better;
    }

    /** The cell is feasible, so the local solver can fail only for lack of time. */
    private double[] polished(Solver local, Deadline deadline) {
        try {
            return local.solve(cell.cell(), SolverOptions.DEFAULTS.withInitialPowersWatts(powersWatts), deadline)
                    .powersWatts();
        } catch (NoAnswerException outOfTime) {
            return powersWatts;
        }
    }

    private double levelAt(double[] powers) {
        double[] shares = new double[powers.length];
        Kernels.scale(1 / cell.cell().link().totalPowerWatts(), powers, shares);
        return cell.level(shares);
    }
}
