package dev.lcpa.solver.baseline;

import dev.lcpa.cell.Cell;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.baseline.RateAscent.Point;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.Senders;
import java.util.ArrayList;
import java.util.List;

/**
 * Maximises the sum of rates under interference, within the budget and the caps. The problem has many local maxima,
 * which differ in who is silent. So it climbs from several starts, and then switches one user at a time, on or off,
 * for as long as that leads higher.
 */
public final class SumRateSolver implements Solver {

    private static final double DEFAULT_TOLERANCE = 1e-8;

    /** A smaller gain is the same maximum, found again. */
    private static final double NEW_MAXIMUM = 1 + 1e-6;

    /** A sender whose SINR is this far below the sum of rates counts as silent. */
    private static final double FAINT = 1e-6;

    /** Ends the search on large cells, after the same climbs on every machine. */
    private static final long MOST_WORK = 200_000_000;

    private static final SolverInfo INFO = new SolverInfo(
            "sum-rate",
            "Baseline: the largest sum of rates, interference included.",
            "Counts interference, and ignores the tasks. Keeps the caps, and warns of sample bounds that it breaks.",
            "The best of many local maxima of the sum of rates, exact without interference; none on the error.",
            "A few climbs for each user, whose steps are quadratic in the users; linear without interference.");

    @Override
    public SolverInfo info() {
        return INFO;
    }

    @Override
    public Solution solve(Cell posted, SolverOptions options, Deadline deadline) {
        ScaledCell cell = new ScaledCell(posted);
        Progress progress = new Progress(options, deadline, Integer.MAX_VALUE);
        if (!cell.hasInterference()) {
            double[] shares = Fillings.pour(Fillings.water(cell), cell, progress);
            return progress.solution(cell.powersWatts(shares), "water-filling", List.of());
        }
        Senders senders = new Senders(cell);
        double[] shares = senders.count() > 0 && senders.prepare(progress::outOfTime)
                ? senders.expand(search(senders, options, progress).shares())
                : Fillings.water(cell).finish();
        return progress.solution(cell.powersWatts(shares), "priced-water-filling", List.of());
    }

    private static Point search(Senders senders, SolverOptions options, Progress progress) {
        RateAscent ascent = new RateAscent(senders, options.toleranceOr(DEFAULT_TOLERANCE), progress::outOfTime);
        List<double[]> starts = starts(senders, options);
        Point best = ascent.climb(starts.get(0));
        count(best, senders, progress);
        for (int start = 1; start < starts.size() && !progress.mustStop(); start++) {
            best = higher(best, ascent.climb(starts.get(start)));
            count(best, senders, progress);
        }
        int untried = senders.count();
        for (int turn = 0; untried > 0 && ascent.work() < MOST_WORK && !progress.mustStop(); turn++) {
            Point trial = switched(best, turn % senders.count(), senders, ascent);
            untried = trial.sumRate() > best.sumRate() * NEW_MAXIMUM ? senders.count() : untried - 1;
            best = higher(best, trial);
            count(best, senders, progress);
        }
        return best;
    }

    /** The other baselines' powers, so that it does not lose to them. */
    private static List<double[]> starts(Senders senders, SolverOptions options) {
        ScaledCell cell = senders.cell();
        List<double[]> starts = new ArrayList<>();
        double[] given = cell.initialShares(options);
        if (given != null) {
            starts.add(cell.withinBudget(given));
        }
        starts.add(Fillings.water(cell).finish());
        starts.add(Fillings.equalPower(cell).finish());
        starts.add(Fillings.equalSnr(cell).finish());
        starts.replaceAll(senders::select);
        return starts;
    }

    /** Silences a sender and lets the others settle before it may return, or lets a silent one drown them out. */
    private static Point switched(Point from, int sender, Senders senders, RateAscent ascent) {
        double[] shares = from.shares().clone();
        if (senders.gain(sender) * shares[sender] > FAINT * from.sumRate() * from.noise()[sender]) {
            shares[sender] = 0;
            return ascent.climb(ascent.climbWithout(sender, shares).shares());
        }
        double taken = 0.9 * senders.cap(sender);
        Kernels.scale(1 - taken, shares, shares);
        shares[sender] = taken;
        return ascent.climb(shares);
    }

    private static Point higher(Point one, Point other) {
        return other.sumRate() > one.sumRate() ? other : one;
    }

    private static void count(Point best, Senders senders, Progress progress) {
        progress.completed(progress.tracing() ? senders.cell().level(senders.expand(best.shares())) : 0);
    }
}
