package dev.lcpa.solver.global;

import dev.lcpa.cell.NoAnswerException;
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
    private double logError;

    Incumbent(ScaledCell cell, double[] powersWatts) {
        this.cell = cell;
        this.powersWatts = powersWatts;
        logError = logErrorAt(powersWatts);
    }

    double[] shares() {
        return cell.sharesOf(powersWatts);
    }

    double logError() {
        return logError;
    }

    /** Takes these feasible shares if they are better, and then lets the local solver finish them. */
    void offer(double[] shares, Solver local, Deadline deadline) {
        if (take(cell.powersWatts(shares), -LEAST_GAIN)) {
            take(polished(local, deadline), LEAST_GAIN / 2);
        }
    }

    private boolean take(double[] candidate, double allowance) {
        double candidateLogError = logErrorAt(candidate);
        boolean better = candidateLogError < logError + allowance;
        if (better) {
            powersWatts = candidate;
            logError = candidateLogError;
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

    private double logErrorAt(double[] powers) {
        return cell.logError(cell.sharesOf(powers));
    }
}
