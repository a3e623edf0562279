package dev.lcpa.solver.internal.descent;

import dev.lcpa.solver.internal.Objective;
import dev.lcpa.solver.internal.waterfilling.WaterFilling;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks past the first local optimum. Every move changes who sends, descends with the power confined to those users,
 * frees the others and descends again. A {@link RestartPolicy} picks the moves.
 */
final class Search {

    private static final int DRAWS_WITHOUT_GAIN = 40;
    private static final long SEED = 1;

    /** A warm start this close to a local optimum comes from an earlier answer. */
    private static final double SETTLED = 0.15;

    private static final double START_ACCURACY = 0.3;
    private static final double NEARLY_PROVED = 1e-3;
    private static final double PROVING_ACCURACY = 1e-5;
    private static final double CONFINED_TOLERANCE = 1e-3;
    private static final double FREED_TOLERANCE = 1e-5;
    private static final double REAL_GAIN = 1e-6;

    /** Filters and shares converge in turn, and slowly, so only the last optimum is worked out more closely than this. */
    private static final double ADAPTIVE_TOLERANCE = 1e-4;

    private final Objective objective;
    private final double tolerance;
    private final double finalTolerance;
    private final double roughness;
    private final SearchProgress work;
    private final WaterFilling relaxed;
    private final Descent descent;
    private final double[] caps;
    private Descent.State best;

    private Search(
            Objective objective,
            double tolerance,
            SearchProgress work,
            WaterFilling relaxed,
            Descent descent,
            Descent.State first) {
        this.objective = objective;
        this.tolerance = tolerance;
        // Among few users an iteration costs microseconds, and one that is slow to fall silent would show.
        finalTolerance = objective.userCount() <= RestartPolicy.LARGEST_SMALL_CELL ? tolerance / 100 : tolerance;
        roughness = objective.cell().adapts() ? ADAPTIVE_TOLERANCE : 0;
        this.work = work;
        this.relaxed = relaxed;
        this.descent = descent;
        caps = objective.cell().cap();
        best = first;
    }

    /** The best local optimum found; null if time ran out before any point was scored. */
    static Descent.@Nullable State run(
            Objective objective,
            WaterFilling relaxed,
            double @Nullable [] warmStart,
            double tolerance,
            SearchProgress work) {
        double[] coldStart = relaxed.solveRoughly(START_ACCURACY);
        Descent descent = new Descent(objective, work);
        Multipliers multipliers = new Multipliers(relaxed.taskMultipliers(), new double[0], relaxed.budgetMultiplier());
        double[] shares = warmStart == null ? coldStart : Starts.withoutIdleUsers(objective, warmStart);
        Descent.State first = descent.startNear(
                shares, multipliers, relaxed.bound(), objective.cell().cap());
        if (first == null) {
            return null;
        }
        Search search = new Search(objective, tolerance, work, relaxed, descent, first);
        search.finish(first);
        if (warmStart == null) {
            search.improve();
        } else if (!search.inherits(first)) {
            search.startAgain(descent.startNear(coldStart, multipliers, relaxed.bound(), search.caps));
        }
        return search.roughness > search.finalTolerance
                ? descent.run(search.best, search.caps, search.finalTolerance, Double.POSITIVE_INFINITY)
                : search.best;
    }

    /** An earlier answer for a cell with few local optima stands in for the search that found it. */
    private boolean inherits(Descent.State start) {
        return objective.userCount() > RestartPolicy.LARGEST_SMALL_CELL
                && best.point().distanceFrom(start.point().sinr) < SETTLED
                && !policy().wantsRandomSets();
    }

    /** What the warm start led to stands aside, so that the search does all that it would have done without one. */
    private void startAgain(Descent.@Nullable State cold) {
        Descent.State warm = best;
        if (cold != null) {
            best = cold;
            finish(cold);
            improve();
        }
        boolean elsewhere = warm.point().logError < best.point().logError - REAL_GAIN - roughness;
        best = warm.point().logError < best.point().logError ? warm : best;
        if (elsewhere) {
            improve();
        }
    }

    private void improve() {
        if (gap() < NEARLY_PROVED) {
            relaxed.solveRoughly(PROVING_ACCURACY);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        boolean improved = true;
        while (improved && gap() > tolerance && work.allowsSearch()) {
            RestartPolicy policy = policy();
            improved = tryEach(policy.moves()) || (policy.wantsRandomSets() && tryDraws(random));
        }
    }

    private RestartPolicy policy() {
        return RestartPolicy.at(objective, best.point(), descent.pricesAt(best.point(), best.multipliers()), gap());
    }

    private double gap() {
        return best.point().logError - relaxed.bound();
    }

    private boolean tryEach(List<List<Switch>> moves) {
        for (int i = 0; i < moves.size() && work.allowsSearch(); i++) {
            double[] shares = best.point().shares.clone();
            double[] confined = caps.clone();
            for (Switch change : moves.get(i)) {
                shares[change.user()] = change.share();
                confined[change.user()] = change.share() > 0 ? caps[change.user()] : 0;
            }
            if (tryMove(descent.startNear(shares, best.multipliers(), relaxed.bound(), confined), confined)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryDraws(SplittableRandom random) {
        // MMSE can serve more sets of users well, so a small cell has more optima.
        int wanted = (objective.cell().adapts() && objective.userCount() <= RestartPolicy.HANDFUL ? 2 : 1)
                * DRAWS_WITHOUT_GAIN;
        int draws = (int) Math.min(wanted, Math.pow(2, objective.userCount() + 2)) / work.stage() / work.stage();
        for (int draw = 0; draw < draws && work.allowsSearch(); draw++) {
            Descent.State start = descent.startNear(
                    Starts.drawn(objective, best.point(), random), best.multipliers(), relaxed.bound(), caps);
            double[] confined = new double[caps.length];
            Arrays.setAll(confined, user -> start != null && start.point().shares[user] > 0 ? caps[user] : 0);
            if (tryMove(start, confined)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryMove(Descent.@Nullable State start, double[] confined) {
        if (start == null) {
            return false;
        }
        Descent.State settled = Arrays.equals(confined, caps)
                ? start
                : descent.run(start, confined, CONFINED_TOLERANCE, Double.POSITIVE_INFINITY);
        Descent.State freed = descent.run(
                settled, caps, Math.max(tolerance, Math.max(FREED_TOLERANCE, roughness)), best.point().logError);
        boolean gained = freed.point().logError < best.point().logError - REAL_GAIN - roughness;
        if (gained) {
            finish(freed);
        }
        return gained;
    }

    private void finish(Descent.State start) {
        Descent.State end = descent.run(start, caps, Math.max(finalTolerance, roughness), Double.POSITIVE_INFINITY);
        best = end.point().logError <= best.point().logError ? end : best;
    }
}
