package dev.lcpa.solver.baseline;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.Senders;
import java.util.List;

/**
 * Maximises the least SINR among the users that can send, within the budget and the caps. Under interference that gives
 * all the same SINR. Without it, what a capped user cannot take raises the others, since that hurts nobody.
 */
public final class MaxMinFairSolver implements Solver {

    private static final int DEFAULT_STEPS = 1000;
    private static final double DEFAULT_TOLERANCE = 1e-10;

    /** A sweep is quadratic and a bisection step cubic, but sweeps crawl where groups hardly hear each other. */
    private static final int SWEEPS = 300;

    private static final SolverInfo INFO = new SolverInfo(
            "max-min-fair",
            "Baseline: the largest SINR that every user can have at once.",
            "Counts interference, and ignores the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "The largest least SINR; none on the error.",
            "Tens of sweeps, each quadratic in the users; linear without interference.");

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Cell posted, SolverOptions options, Deadline deadline) {
        ScaledCell cell = new ScaledCell(posted);
        Progress progress = new Progress(options, deadline, DEFAULT_STEPS);
        double[] shares = cell.hasInterference()
                ? balance(new Senders(cell), options.toleranceOr(DEFAULT_TOLERANCE), progress)
                : Fillings.pour(Fillings.equalSnr(cell), cell, progress);
        return progress.solution(cell.powersWatts(shares), "sinr-balancing", List.of());
    }

    private static double[] balance(Senders senders, double tolerance, Progress progress) {
        double[] start = Fillings.equalSnr(senders.cell()).finish();
        if (senders.count() == 0 || !senders.prepare(progress::outOfTime)) {
            return start;
        }
        SinrBalance balance = new SinrBalance(senders, senders.select(start));
        for (int step = 0; !balance.isWithin(tolerance) && !progress.mustStop(); step++) {
            if (step < SWEEPS) {
                balance.sweep();
            } else {
                balance.bisect(progress::outOfTime);
            }
            progress.completed(progress.tracing() ? senders.cell().level(balance.best()) : 0);
        }
        return balance.best();
    }
}
