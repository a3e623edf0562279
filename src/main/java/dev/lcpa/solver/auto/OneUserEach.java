package dev.lcpa.solver.auto;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.ScaledTask;
import dev.lcpa.solver.internal.SinrTargets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Solves the goal exactly, interference included, when each task has one user. A level then fixes every SINR, one linear
 * solve gives the least shares for it, and they only grow as the level falls. So the least level that fits is optimal.
 */
final class OneUserEach {

    private static final double ACCURACY = 1e-13;

    /** Brent's method halves the bracket at least every few steps, so it ends long before this. */
    private static final int MOST_EVALUATIONS = 5000;

    private static final double TIGHT = 1 - 1e-7;

    private final Goal goal;
    private final ScaledCell cell;
    private final Progress progress;
    private final boolean[] frozen;
    private double[] shares;
    private double[] targets;
    private double fittingLevel = Double.NEGATIVE_INFINITY;
    private double bound;
    private boolean anyFrozen;

    OneUserEach(Goal goal, Progress progress) {
        this.goal = goal;
        this.progress = progress;
        cell = goal.cell();
        frozen = new boolean[goal.userCount()];
        shares = goal.feasible().leastShares();
        targets = goal.minSinr();
        bound = goal.leastLevel();
        for (ScaledTask task : goal.tasks()) {
            fittingLevel = Math.max(fittingLevel, task.level(0));
        }
    }

    Outcome solve() {
        double lowest = fittingLevel;
        for (double best : goal.bestLevels()) {
            lowest = Math.min(lowest, best - 1e-6);
        }
        for (int round = 0; round < frozen.length; round++) {
            double start = fittingLevel;
            if (headroom(lowest) >= 0) {
                break;
            }
            if (headroom(start) > 0) {
                new BrentSolver(ACCURACY, ACCURACY, 0).solve(MOST_EVALUATIONS, this::headroom, lowest, start);
            }
            // A level just below that does not fit is the proof.
            headroom(fittingLevel - 1e-9);
            if (progress.stopped() || Kernels.sum(shares) >= TIGHT || !freezeBehindTightCaps()) {
                break;
            }
        }
        spendWhatIsLeft();
        return new Outcome("level-search", shares, cell.level(shares), bound);
    }

    /** Near an error floor, rounding hides the last of the gain from the search. More power for all harms nobody. */
    private void spendWhatIsLeft() {
        double load = Kernels.sum(shares);
        for (int user = 0; user < shares.length; user++) {
            load = shares[user] > 0 ? Math.max(load, shares[user] / cell.cap()[user]) : load;
        }
        if (load > 0 && load < TIGHT && !progress.outOfTime()) {
            double[] more = new double[shares.length];
            Kernels.scale(1 / load, shares, more);
            more = goal.feasible().repair(more);
            shares = cell.level(more) <= cell.level(shares) + ACCURACY ? more : shares;
        }
    }

    /** How much more power than the least for this level would fit; negative if the level does not. */
    private double headroom(double level) {
        if (progress.mustStop()) {
            return 0;
        }
        double[] wanted = targetsAt(level);
        int[] sending = IntStream.range(0, wanted.length)
                .filter(user -> wanted[user] > 0)
                .toArray();
        double[] least = new double[wanted.length];
        SinrTargets.Outcome outcome = new SinrTargets(cell, sending, wanted, progress::outOfTime).meet(least);
        if (outcome == SinrTargets.Outcome.STOPPED) {
            return 0;
        }
        double load = Kernels.sum(least);
        for (int user : sending) {
            load = frozen[user] ? load : Math.max(load, least[user] / cell.cap()[user]);
        }
        double headroom = outcome == SinrTargets.Outcome.SOLVED && Double.isFinite(load) ? (1 - load) / (1 + load) : -1;
        if (headroom >= 0 && level <= fittingLevel) {
            fittingLevel = level;
            shares = least;
            targets = wanted;
        } else if (headroom < 0 && !anyFrozen) {
            bound = Math.max(bound, level);
        }
        progress.completed(progress.tracing() ? cell.level(shares) : 0);
        return headroom;
    }

    private double[] targetsAt(double level) {
        double[] wanted = goal.minSinr().clone();
        for (ScaledTask task : goal.tasks()) {
            double sinr = Math.expm1(task.natsNeeded(level));
            for (int user : task.members()) {
                // Twice what the cap could give is just as unreachable as more, and stays finite.
                double limit = Math.min(goal.maxSinr()[user], 2 * cell.gain()[user] * cell.cap()[user]);
                wanted[user] = frozen[user] ? targets[user] : Math.max(wanted[user], Math.min(sinr, limit));
            }
        }
        return wanted;
    }

    /** A user at its cap cannot gain, nor can anyone whose power reaches it. False if that leaves nobody new. */
    private boolean freezeBehindTightCaps() {
        Deque<Integer> reached = new ArrayDeque<>();
        for (int user = 0; user < frozen.length; user++) {
            if (!frozen[user] && shares[user] > 0 && shares[user] >= TIGHT * cell.cap()[user]) {
                frozen[user] = true;
                reached.add(user);
            }
        }
        boolean anyNew = !reached.isEmpty();
        while (!reached.isEmpty()) {
            double[] heard = cell.heardBy(reached.remove());
            for (int user = 0; user < frozen.length; user++) {
                if (heard[user] > 0 && !frozen[user]) {
                    frozen[user] = true;
                    if (shares[user] > 0) {
                        reached.add(user);
                    }
                }
            }
        }
        anyFrozen |= anyNew;
        return anyNew;
    }
}
