package dev.lcpa.solver.internal.descent;

import dev.lcpa.solver.internal.Objective;
import dev.lcpa.solver.internal.descent.MuteScreen.Mute;
import dev.lcpa.solver.internal.waterfilling.WaterFilling;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks past the first local optimum. Every move confines the power to some users, descends, frees the others and
 * descends again. It first mutes single users that {@link MuteScreen} picks; where the screen shows that users contest
 * the channel, it also tries random sets of them.
 */
final class Search {

    private static final int DRAWS_WITHOUT_GAIN = 40;
    private static final long SEED = 1;

    /** A warm start this close to a local optimum comes from an earlier answer, and inherits that answer's search. */
    private static final double SETTLED = 0.15;

    private static final double START_ACCURACY = 0.3;
    private static final double NEARLY_PROVED = 1e-3;
    private static final double PROVING_ACCURACY = 1e-5;
    private static final double CONFINED_TOLERANCE = 1e-3;
    private static final double FREED_TOLERANCE = 1e-5;
    private static final double REAL_GAIN = 1e-6;

    private final Objective objective;
    private final double tolerance;
    private final double finalTolerance;
    private final SearchProgress work;
    private final WaterFilling relaxed;
    private final Descent descent;
    private final double[] caps;
    private Descent.State best;

    /** The first point is where the search starts to count gains from. */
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
        finalTolerance = objective.userCount() <= RestartPolicy.FEW_USERS ? tolerance / 100 : tolerance;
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
        return first == null
                ? null
                : new Search(objective, tolerance, work, relaxed, descent, first)
                        .run(warmStart == null ? null : coldStart);
    }

    private Descent.State run(double @Nullable [] secondStart) {
        Descent.State first = best;
        finish(first);
        boolean settled = secondStart != null && best.point().distanceFrom(first.point().sinr) < SETTLED;
        if (secondStart != null && !settled) {
            finish(descent.startNear(secondStart, first.multipliers(), relaxed.bound(), caps));
        }
        if (gap() < NEARLY_PROVED) {
            relaxed.solveRoughly(PROVING_ACCURACY);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        // Among few users the screen is cheap, and a settled start may be a saddle that no answer came from.
        boolean improved = !settled || objective.userCount() <= RestartPolicy.FEW_USERS;
        while (improved && gap() > tolerance && work.allowsSearch()) {
            RestartPolicy policy =
                    RestartPolicy.at(objective, best.point(), descent.pricesAt(best.point(), best.multipliers()));
            improved = tryMutes(policy.mutes()) || (!settled && policy.wantsRandomSets() && tryDraws(random));
            settled &= !improved;
        }
        return best;
    }

    private double gap() {
        return best.point().logError - relaxed.bound();
    }

    private boolean tryMutes(List<Mute> mutes) {
        for (Mute mute : mutes) {
            if (!work.allowsSearch()) {
                break;
            }
            double[] shares = best.point().shares.clone();
            shares[mute.user()] = 0;
            if (mute.heir() >= 0) {
                shares[mute.heir()] = mute.heirShare();
            }
            double[] confined = caps.clone();
            confined[mute.user()] = 0;
            if (tryMove(descent.startNear(shares, best.multipliers(), relaxed.bound(), confined), confined)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryDraws(SplittableRandom random) {
        int draws = (int) Math.min(DRAWS_WITHOUT_GAIN, Math.pow(2, objective.userCount()));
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
        Descent.State settled = descent.run(start, confined, CONFINED_TOLERANCE, Double.POSITIVE_INFINITY);
        Descent.State freed = descent.run(settled, caps, Math.max(tolerance, FREED_TOLERANCE), best.point().logError);
        boolean gained = freed.point().logError < best.point().logError - REAL_GAIN;
        if (gained) {
            finish(freed);
        }
        return gained;
    }

    private void finish(Descent.@Nullable State start) {
        if (start != null) {
            Descent.State end = descent.run(start, caps, finalTolerance, Double.POSITIVE_INFINITY);
            best = end.point().logError <= best.point().logError ? end : best;
        }
    }
}
