package dev.lcpa.solver.auto;

import dev.lcpa.solver.auto.MuteScreen.Mute;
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
    private static final double NO_INFLUENCE = 1e-9;

    private final Goal goal;
    private final double tolerance;
    private final double finalTolerance;
    private final Effort effort;
    private final InterferenceFree relaxed;
    private final Descent descent;
    private final Point best;
    private final Multipliers bestMultipliers;

    Search(Goal goal, double tolerance, Effort effort) {
        this.goal = goal;
        this.tolerance = tolerance;
        // Among few users an iteration costs microseconds, and one that is slow to fall silent would show.
        finalTolerance = goal.userCount() <= Contest.FEW_USERS ? tolerance / 100 : tolerance;
        this.effort = effort;
        relaxed = new InterferenceFree(goal, effort.progress);
        descent = new Descent(goal, effort);
        best = new Point(goal);
        best.level = Double.POSITIVE_INFINITY;
        bestMultipliers = new Multipliers(goal);
    }

    Point best() {
        return best;
    }

    double bound() {
        return relaxed.bound();
    }

    /** False if time ran out before any point was scored. */
    boolean run(double @Nullable [] warmStart) {
        double[] coldStart = relaxed.solveRoughly(START_ACCURACY);
        boolean settled = false;
        if (warmStart != null) {
            settled = descendFrom(Starts.withoutIdleUsers(goal, warmStart));
        }
        if (!settled) {
            descendFrom(coldStart);
        }
        if (best.level - bound() < NEARLY_PROVED) {
            relaxed.solveRoughly(PROVING_ACCURACY);
        }
        SplittableRandom random = new SplittableRandom(SEED);
        // Among few users the screen is cheap, and a settled start may be a saddle that no answer came from.
        boolean improved = best.level < Double.POSITIVE_INFINITY && (!settled || goal.userCount() <= Contest.FEW_USERS);
        while (improved && best.level - bound() > tolerance && effort.allowsSearch()) {
            Contest contest = Contest.at(goal, best, descent.pricesAt(best, bestMultipliers));
            improved = tryMutes(contest.mutes()) || (!settled && contest.wantsRandomSets() && tryDraws(random));
            settled &= !improved;
        }
        return best.level < Double.POSITIVE_INFINITY;
    }

    /** The tasks that decide the level, if more budget would not help them and there are others; else null. */
    boolean @Nullable [] tasksThatCannotGain() {
        if (bestMultipliers.budget > NO_INFLUENCE || best.level == Double.POSITIVE_INFINITY) {
            return null;
        }
        boolean[] decisive = new boolean[goal.tasks().length];
        int count = 0;
        for (int m = 0; m < decisive.length; m++) {
            decisive[m] =
                    bestMultipliers.task[m] * goal.tasks()[m].natsPerLevel(best.level, best.nats[m]) > NO_INFLUENCE;
            count += decisive[m] ? 1 : 0;
        }
        return count > 0 && count < decisive.length ? decisive : null;
    }

    /** Returns whether the start was already close to where the descent ended. */
    private boolean descendFrom(double[] shares) {
        relaxed.writeMultipliers(descent.multipliers);
        if (!descent.startNear(shares, bound())) {
            return false;
        }
        double[] startSinr = descent.point().sinr.clone();
        descent.run(finalTolerance, Double.POSITIVE_INFINITY);
        keepIfBetter();
        return descent.point().distanceFrom(startSinr) < SETTLED;
    }

    private boolean tryMutes(List<Mute> mutes) {
        for (Mute mute : mutes) {
            if (!effort.allowsSearch()) {
                break;
            }
            double[] shares = best.shares.clone();
            shares[mute.user()] = 0;
            if (mute.heir() >= 0) {
                shares[mute.heir()] = mute.heirShare();
            }
            descent.multipliers.copyFrom(bestMultipliers);
            descent.mute(mute.user());
            if (finishMove(descent.startNear(shares, bound()))) {
                return true;
            }
        }
        return false;
    }

    private boolean tryDraws(SplittableRandom random) {
        int draws = (int) Math.min(DRAWS_WITHOUT_GAIN, Math.pow(2, goal.userCount()));
        for (int draw = 0; draw < draws && effort.allowsSearch(); draw++) {
            descent.multipliers.copyFrom(bestMultipliers);
            boolean started = descent.startNear(Starts.drawn(goal, best, random), bound());
            descent.muteSilentUsers();
            if (finishMove(started)) {
                return true;
            }
        }
        return false;
    }

    private boolean finishMove(boolean started) {
        if (started) {
            descent.run(CONFINED_TOLERANCE, Double.POSITIVE_INFINITY);
        }
        descent.freeAll();
        if (!started) {
            return false;
        }
        descent.run(Math.max(tolerance, FREED_TOLERANCE), best.level);
        if (descent.point().level >= best.level - REAL_GAIN) {
            return false;
        }
        descent.run(finalTolerance, Double.POSITIVE_INFINITY);
        keepIfBetter();
        return true;
    }

    private void keepIfBetter() {
        if (descent.point().level < best.level) {
            best.copyFrom(descent.point());
            bestMultipliers.copyFrom(descent.multipliers);
        }
    }
}
