package dev.lcpa.solver.internal.mcs;

import dev.lcpa.cell.McsTable;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.BoundedShares;
import dev.lcpa.solver.internal.Incumbent;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the worst error on a link with an MCS table. A step fixes a sender's SINR, so the steps fix the least
 * shares, and only the steps are searched. It starts from the optimum on a {@link SmoothRate}, which also gives the
 * bound, rounds that down and fills it up. Then it anneals, and proves the result where the cell is small enough.
 */
public final class McsSearch {

    /** Solves a cell that has no table. */
    public interface SmoothSolver {
        BoundedShares solve(ScaledCell cell, Progress progress);
    }

    /** Rounding loses far more than this. */
    public static final double SMOOTH_TOLERANCE = 1e-4;

    private static final double SMOOTH_SHARE_OF_TIME = 0.6;
    private static final long SEED = 1;
    private static final long WORK_BETWEEN_CLOCK_READS = 2000;

    /** Up to so many senders, a proof takes less than annealing would. */
    private static final int ALWAYS_PROVED = 4;

    private static final int MOST_PROVED = 6;
    private static final long PROOF_WORK = 400_000;

    /**
     * A cell up to this size is searched in full, and its shares take no time to solve for. In a larger one, only the
     * users of the smooth optimum may send, and a few more of each task.
     */
    private static final int LARGEST_SMALL_CELL = 48;

    // Heats are in typical steps, and work is for each sender. All were set on seeded cells, against far longer
    // searches.
    private static final double SMALL_CELL_HEAT = 1;
    private static final long SMALL_CELL_WORK = 1000;
    private static final int PATIENCE = 12;
    private static final int PATIENCE_WITH_FILTERS = 32;
    private static final double FULL_BUDGET = 0.95;
    private static final double POLISH_HEAT = 0.2;
    private static final long POLISH_WORK = 100;
    private static final int CAPPED_ROUNDS = 4;
    private static final double CAPPED_HEAT = 0.15;
    private static final long CAPPED_WORK = 800;
    private static final int MOST_PAID_SENDERS = 1000;

    /** Where the next worst task is this far below the worst, more than the size of a step keeps them apart. */
    private static final double CLEAR_GAP = 0.01;

    private final Incumbent incumbent;
    private final Progress progress;
    private final McsCell mcs;

    /** Whether no user that could send was left out, which a proof needs. */
    private final boolean whole;

    private final WorkBudget work;
    private final SplittableRandom random = new SplittableRandom(SEED);

    /** The nats that each task keeps once it cannot gain; NaN until then. */
    private final double[] held;

    private int[] best;
    private double[] shares;

    /** Whether the shares are the least for the best steps, and not still the start. */
    private boolean exact;

    private @Nullable LeastPowers powers;

    private McsSearch(Incumbent incumbent, McsCell all, double[] start) {
        this.incumbent = incumbent;
        mcs = all.count() <= LARGEST_SMALL_CELL || all.hasOneSenderATask() ? all : all.shortlist(start);
        whole = mcs.count() == all.count();
        progress = incumbent.progress();
        work = new WorkBudget(progress::outOfTime, WORK_BETWEEN_CLOCK_READS);
        held = new double[mcs.tasks.length];
        Arrays.fill(held, Double.NaN);
        best = mcs.stepsAt(start);
        shares = new double[start.length];
        for (int sender = 0; sender < best.length; sender++) {
            shares[mcs.users[sender]] = best[sender] > 0 ? start[mcs.users[sender]] : 0;
        }
        incumbent.offer(shares);
    }

    /** The answer is no worse than any of the feasible starts, which are tried after the search has had its own way. */
    public static BoundedShares solve(
            Incumbent incumbent, McsTable table, List<double[]> starts, SmoothSolver smoothSolver) {
        ScaledCell cell = incumbent.cell();
        McsCell all = new McsCell(cell, table, user -> true);
        ScaledCell relaxed = SmoothRate.above(table).relax(all);
        Progress inner = incumbent.progress().inner(relaxed, SMOOTH_SHARE_OF_TIME);
        BoundedShares smooth = smoothSolver.solve(relaxed, inner);
        incumbent.progress().absorb(inner);
        McsSearch search = new McsSearch(incumbent, all, smooth.shares());
        boolean proved = search.run();
        for (double[] start : starts) {
            if (!proved && !search.progress.mustStop() && cell.logError(start) < cell.logError(search.shares)) {
                search = new McsSearch(incumbent, all, start);
                proved = search.run();
            }
        }
        double logError = cell.logError(search.shares);
        return new BoundedShares("mcs-search", search.shares, logError, proved ? logError : smooth.bound());
    }

    public static int senderCount(ScaledCell cell, McsTable table) {
        return new McsCell(cell, table, user -> true).count();
    }

    public static int mostSendersToProve(ScaledCell cell) {
        return cell.adapts() ? ALWAYS_PROVED : MOST_PROVED;
    }

    /** Improves the incumbent until it is proved best, and returns its log error; negative infinity if it was stopped. */
    public static double prove(Incumbent incumbent, McsTable table) {
        McsSearch search =
                new McsSearch(incumbent, new McsCell(incumbent.cell(), table, user -> true), incumbent.shares());
        return search.branch(Long.MAX_VALUE / 2) ? incumbent.logError() : Double.NEGATIVE_INFINITY;
    }

    /** Returns whether the worst error is proved least. While the worst task cannot gain, it goes on to the next. */
    private boolean run() {
        boolean proved = whole && (held.length == 0 || mcs.count() == 0);
        fill();
        incumbent.completed();
        double[] mostNats = mcs.taskNats(mcs.highest);
        for (int stage = 1; stage <= held.length && !progress.mustStop(); stage++) {
            int worst = worstOpenTask();
            boolean settled = mcs.taskNats(best)[worst] >= mostNats[worst] || improve(stage);
            proved |= stage == 1 && settled && whole;
            worst = worstOpenTask();
            double[] logErrors = mcs.logErrors(best);
            // The sum may come out a little lower in another order.
            held[worst] = mcs.taskNats(best)[worst] * (1 - 1e-12);
            if (stage < held.length && !settled && logErrors[worst] - logErrors[worstOpenTask()] < CLEAR_GAP) {
                break;
            }
        }
        return proved;
    }

    private int worstOpenTask() {
        double[] logErrors = mcs.logErrors(best);
        int worst = -1;
        for (int task = 0; task < held.length; task++) {
            worst = Double.isNaN(held[task]) && (worst < 0 || logErrors[task] > logErrors[worst]) ? task : worst;
        }
        return worst;
    }

    /** Returns whether the worst open task is proved unable to gain. */
    private boolean improve(int stage) {
        if (mcs.count() <= ALWAYS_PROVED || (mcs.hasOneSenderATask() && stage == 1)) {
            return branch(Long.MAX_VALUE / 2);
        }
        if (mcs.cell.userCount() <= LARGEST_SMALL_CELL) {
            anneal(SMALL_CELL_HEAT, SMALL_CELL_WORK / stage);
            restart((mcs.cell.adapts() ? PATIENCE_WITH_FILTERS : PATIENCE) / stage / stage);
        } else if (Kernels.sum(shares) > FULL_BUDGET && !mcs.cell.adapts()) {
            anneal(POLISH_HEAT, POLISH_WORK / stage);
        } else {
            // A cap leaves up to a step of its user's power idle, and new filters free more, so the rounding is further
            // off.
            for (int round = 0; round < CAPPED_ROUNDS / stage / stage; round++) {
                anneal(CAPPED_HEAT, CAPPED_WORK);
            }
        }
        return mcs.count() <= mostSendersToProve(mcs.cell) && branch(PROOF_WORK / stage);
    }

    private void anneal(double heat, long workForEachSender) {
        LeastPowers start = progress.mustStop() ? null : powersAtBest();
        if (start != null) {
            consider(new Annealing(mcs, start, held, random)
                    .run(heat, workForEachSender * Math.min(mcs.count(), MOST_PAID_SENDERS), work));
        }
    }

    /** Until so many in a row bring nothing, or three times as many in all. */
    private void restart(int patience) {
        Restarts restarts = new Restarts(mcs, incumbent.feasible(), held, work, random);
        int inVain = 0;
        for (int tries = 0; tries < 3 * patience && inVain < patience && !progress.mustStop(); tries++) {
            inVain = consider(restarts.from(shares, worstOpenTask())) ? 0 : inVain + 1;
        }
    }

    /** One iteration. Returns whether the steps were better. */
    private boolean consider(int[] steps) {
        boolean better = mcs.isBetter(steps, best) && keep(steps);
        if (better) {
            fill();
        }
        incumbent.completed();
        return better;
    }

    private boolean branch(long allowance) {
        if (progress.mustStop() || !mcs.cell.prepare(mcs.users, mcs.count(), progress::outOfTime)) {
            return false;
        }
        work.allow(allowance);
        BranchAndBound search = new BranchAndBound(mcs, held, best, work);
        boolean proved = search.run();
        proved &= keep(search.best());
        fill();
        incumbent.completed();
        return proved;
    }

    /** The receiver's filters follow the best shares. Null if time ran out. */
    private @Nullable LeastPowers powersAtBest() {
        if (progress.outOfTime() || !mcs.cell.prepare(mcs.users, mcs.count(), progress::outOfTime)) {
            return null;
        }
        if (powers == null || mcs.cell.adapts()) {
            powers = new LeastPowers(mcs, mcs.cell.at(shares), work);
        }
        return Arrays.equals(powers.steps(), best) || powers.reset(best) ? powers : null;
    }

    private void fill() {
        LeastPowers filled = powersAtBest();
        if (filled != null) {
            GreedyFill.run(mcs, filled, work);
            keep(filled.steps());
        }
    }

    /** Solves for the shares afresh, so that no rounding of the search reaches the answer. False if that failed. */
    private boolean keep(int[] steps) {
        if (exact && Arrays.equals(steps, best)) {
            return true;
        }
        double[] least = mcs.sharesFor(steps, () -> steps.length > LARGEST_SMALL_CELL && progress.outOfTime());
        if (least != null) {
            best = steps;
            shares = least;
            exact = true;
            incumbent.offer(least);
        }
        return least != null;
    }
}
