package dev.lcpa.solver.auto;

import dev.lcpa.cell.RateModel;
import dev.lcpa.numeric.Boundary;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Filters;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.search.SinrTargets;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Solves the objective exactly, interference included, when each task has one user. A log error then fixes every SINR,
 * one linear solve gives the least shares for it, and they only grow as the log error falls. So the least log error
 * that fits is optimal.
 */
final class OneUserEach {

    private static final double ACCURACY = 1e-13;

    private static final double TIGHT = 1 - 1e-7;

    private final Objective objective;
    private final ScaledCell cell;
    private final Incumbent incumbent;
    private final Progress progress;
    private final boolean[] frozen;
    private double[] shares;
    private double[] targets;
    private double fittingLogError = Double.NEGATIVE_INFINITY;
    private double bound;
    private boolean anyFrozen;

    OneUserEach(Objective objective, Incumbent incumbent) {
        this.incumbent = incumbent;
        this.objective = objective;
        progress = incumbent.progress();
        cell = objective.cell();
        frozen = new boolean[objective.userCount()];
        shares = objective.feasible().leastShares();
        targets = objective.minSinr();
        bound = objective.leastLogError();
        for (ScaledTask task : objective.tasks()) {
            fittingLogError = Math.max(fittingLogError, task.logError(0));
        }
    }

    BoundedShares solve() {
        double lowest = fittingLogError;
        for (double best : objective.bestLogErrors()) {
            lowest = Math.min(lowest, best - 1e-6);
        }
        for (int round = 0; round < frozen.length; round++) {
            Boundary boundary = new Boundary(this::headroom, progress::mustStop);
            if (boundary.passes(lowest)) {
                break;
            }
            boundary.between(fittingLogError, lowest, ACCURACY);
            // A log error just below that does not fit is the proof.
            boundary.passes(fittingLogError - 1e-9);
            if (progress.stopped() || Kernels.sum(shares) >= TIGHT || !freezeBehindTightCaps()) {
                break;
            }
        }
        spendWhatIsLeft();
        return new BoundedShares("level-search", shares, cell.logError(shares), bound);
    }

    /** Near an error floor, rounding hides the last of the gain from the search. More power for all harms nobody. */
    private void spendWhatIsLeft() {
        double load = cell.load(shares);
        if (load > 0 && load < TIGHT && !progress.outOfTime()) {
            double[] more = Kernels.scaled(1 / load, shares);
            more = objective.feasible().repair(more);
            shares = cell.logError(more) <= cell.logError(shares) + ACCURACY ? more : shares;
        }
    }

    /** How much more power than the least for this log error would fit; negative if the log error does not. */
    private double headroom(double logError) {

        double[] wanted = targetsAt(logError);
        int[] sending = Kernels.positivePlaces(wanted);
        double[] least = new double[wanted.length];
        SinrTargets.Feasibility found = Filters.meet(cell, sending, wanted, least, progress::outOfTime);
        if (found == SinrTargets.Feasibility.STOPPED || progress.outOfTime()) {
            return 0;
        }
        double load = Kernels.sum(least);
        for (int user : sending) {
            load = frozen[user] ? load : Math.max(load, least[user] / cell.cap()[user]);
        }
        double headroom =
                found == SinrTargets.Feasibility.SOLVED && Double.isFinite(load) ? (1 - load) / (1 + load) : -1;
        if (headroom >= 0 && logError <= fittingLogError) {
            fittingLogError = logError;
            shares = least;
            targets = wanted;
        } else if (headroom < 0 && !anyFrozen) {
            bound = Math.max(bound, logError);
        }
        incumbent.completed(() -> shares);
        return headroom;
    }

    private double[] targetsAt(double logError) {
        double[] wanted = objective.minSinr().clone();
        for (ScaledTask task : objective.tasks()) {
            double sinr = RateModel.SHANNON.leastSinr(task.natsNeeded(logError));
            for (int user : task.members()) {
                // Twice what the cap could give is just as unreachable as more, and stays finite.
                double limit = Math.min(objective.maxSinr()[user], 2 * cell.gain()[user] * cell.cap()[user]);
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
