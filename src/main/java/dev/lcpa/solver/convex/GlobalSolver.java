package dev.lcpa.solver.convex;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.NotApplicableException;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.mcs.McsDescent;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.FeasibleSet;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.ScaledSolver;
import java.util.List;

/**
 * Minimises the worst error under interference, the budget, the caps and the sample bounds, and proves the result to a
 * tolerance. Only the interference makes the problem non-convex, so it branches on the range of each user's
 * interference, and bounds each {@link Region} by a convex {@link Relaxation}.
 */
public final class GlobalSolver extends ScaledSolver {

    /** Beyond this, no time limit allows enough regions to raise the local solver's bound. */
    static final int MOST_SENDERS = 128;

    private static final double DEFAULT_TOLERANCE = 1e-3;
    private static final double LOCAL_TOLERANCE = 1e-6;
    /** A smaller gain is rounding, and would trade away the way the local solver served the other tasks. */
    private static final double LEAST_GAIN = 1e-9;

    private static final int FRONTIER_BYTES = 16 << 20;
    private static final String METHOD = "branch-and-bound";

    private static final Warning TOO_LARGE = new Warning(
            "too-large-to-prove",
            "'global' branches on at most " + MOST_SENDERS
                    + " users that can send, so these are the powers and the bound that it started from.");

    private static final SolverInfo INFO = new SolverInfo(
            "global",
            "Branch and bound on each user's interference or MCS, started from the answer of 'auto'.",
            "Models the whole link but for an estimate error, which it ignores, and snapshots, which it refuses. It keeps caps and sample bounds. Branches on at most "
                    + MOST_SENDERS + " users, or with an MCS table 6. With mmse it needs a table, and takes 4.",
            "Optimal to the tolerance, 0.001 by default. At a limit, the best powers and the bound reached.",
            "Exponential in the users that interfere: for proofs on cells of up to about ten.");

    private final ScaledSolver local;

    /** The local solver gives the first allocation and finishes each better one. It must keep every constraint. */
    public GlobalSolver(ScaledSolver local) {
        super(INFO, new Capabilities(Capabilities.EXACT_RADIO, true, true, true));
        this.local = local;
    }

    @Override
    protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
        if (cell.cell().channel().fades()) {
            throw new NotApplicableException(
                    INFO.name(), "it has no proof for the mean rates over several snapshots", "'auto'");
        }
        Senders senders = new Senders(cell);
        Progress progress = new Progress(cell, options, deadline);
        double tolerance = options.toleranceOr(DEFAULT_TOLERANCE);
        double gap = Math.log1p(tolerance);
        // Built first, because past the deadline it would throw away the local solver's answer.
        Incumbent best = new Incumbent(cell, progress);
        Solution first = local.solve(cell.cell(), localOptions(options), deadline);
        best.offer(cell.sharesOf(first.powersWatts()));
        double bound = first.lowerBound().isPresent() ? provedBy(first, best) : senders.leastLogError();
        boolean open = best.logError() - bound > gap;
        boolean tooLarge = false;
        McsTable table = cell.steps();
        if (open && table != null) {
            bound = Math.max(bound, McsDescent.prove(INFO.name(), best, table));
        } else if (open && cell.adapts()) {
            throw new NotApplicableException(
                    INFO.name(),
                    "with Shannon's rates, its bounds need gains that do not depend on the powers, and those of mmse do",
                    "'auto'");
        } else if (open) {
            tooLarge = senders.count() > MOST_SENDERS;
            if (!tooLarge && senders.prepare(progress::outOfTime)) {
                bound = search(senders, best, Region.whole(senders, bound), gap);
            }
        }
        Solution solution = progress.boundedSolution(best.result(METHOD, bound, null), tolerance);
        return tooLarge ? solution.with(Status.STOPPED, List.of(TOO_LARGE)) : solution;
    }

    /** Lets the local solver finish shares that are better. The cell is feasible, so it can fail only for lack of time. */
    private void offer(Incumbent best, double[] shares) {
        ScaledCell cell = best.cell();
        if (cell.logError(shares) < best.logError() - LEAST_GAIN) {
            SolverOptions warm = SolverOptions.DEFAULTS.withInitialPowersWatts(cell.powersWatts(shares));
            Solution finished = best.progress().attempt(1, inner -> local.solve(cell.cell(), warm, inner.deadline()));
            double[] polished = finished == null ? shares : cell.sharesOf(finished.powersWatts());
            best.offer(cell.logError(polished) < cell.logError(shares) + LEAST_GAIN / 2 ? polished : shares);
        }
    }

    /** A bound is reported no higher than the cap on an error rate, so above that only the status tells what was proved. */
    private static double provedBy(Solution first, Incumbent best) {
        double bound = first.lowerBound().orElseThrow();
        return bound == best.cell().leastCap() && first.status() == Status.OPTIMAL ? best.logError() : Math.log(bound);
    }

    /** A slack proves nothing, so the quick solver spends it. */
    @Override
    protected ScaledSolver solverForGoals() {
        return local;
    }

    /** Improves the incumbent, and returns the log error that nothing can beat. */
    private double search(Senders senders, Incumbent best, Region whole, double gap) {
        FeasibleSet feasible = best.feasible();
        Progress progress = best.progress();
        Frontier frontier = new Frontier(FRONTIER_BYTES / (2 * Double.BYTES * senders.count() + 64));
        frontier.add(whole);
        double closedBound = Double.POSITIVE_INFINITY;
        while (best.logError() - frontier.bound() > gap && !progress.mustStop()) {
            Relaxation relaxation = new Relaxation(senders, feasible.minSinr(), frontier.take());
            double bound = relaxation.solve(best.logError() - gap, gap / 20, progress::outOfTime);
            if (best.logError() - bound > gap) {
                offer(best, feasible.repair(relaxation.shares()));
            }
            List<Region> parts = best.logError() - bound > gap ? relaxation.split() : List.of();
            parts.forEach(frontier::add);
            if (parts.isEmpty()) {
                closedBound = Math.min(closedBound, bound);
            }
            progress.completed(best.logError());
        }
        return Math.min(closedBound, frontier.bound());
    }

    /** The caller's iteration limit and trace are for the proof, and a loose tolerance should not spoil the start. */
    private static SolverOptions localOptions(SolverOptions options) {
        double[] warmStart = options.initialPowersWatts();
        SolverOptions own = SolverOptions.DEFAULTS.withTolerance(Math.min(LOCAL_TOLERANCE, options.toleranceOr(1)));
        return warmStart == null ? own : own.withInitialPowersWatts(warmStart);
    }
}
