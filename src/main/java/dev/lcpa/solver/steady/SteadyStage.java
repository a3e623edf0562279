package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Move;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.steady.PricedNewton.State;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The descents of one stage: for one objective, from any start, and to the accuracy that each purpose needs. */
final class SteadyStage {

    static final double REAL_GAIN = 1e-6;

    private static final double START_ACCURACY = 0.3;
    private static final double NEARLY_PROVED = 1e-3;
    private static final double PROVING_ACCURACY = 1e-5;
    private static final double CONFINED_TOLERANCE = 1e-3;
    private static final double FREED_TOLERANCE = 1e-5;
    /**
     * A smaller part in the fall of the log error is what the descent's tolerance left. To overlook a task that does
     * decide is harmless: it is then among the rest, whose worst cannot get worse.
     */
    private static final double NO_INFLUENCE = 1e-4;

    final Objective objective;
    final double tolerance;
    final double roughness;

    private final double finalTolerance;
    private final WaterFilling relaxed;
    private final PricedNewton newton;
    private final double[] caps;
    private final double[] coldShares;
    private final Multipliers coldMultipliers;

    SteadyStage(Objective objective, double tolerance, Progress progress, DoubleConsumer completed) {
        this.objective = objective;
        this.tolerance = tolerance;
        // Among few users an iteration costs microseconds, and one that is slow to fall silent would show.
        finalTolerance = objective.userCount() <= RestartPolicy.LARGEST_SMALL_CELL
                        && objective.cell().hasCrossGains()
                ? tolerance / 100
                : tolerance;
        caps = objective.cell().cap();
        newton = new PricedNewton(objective, progress, completed);
        roughness = newton.roughness();
        relaxed = new WaterFilling(objective, progress);
        coldShares = relaxed.solveRoughly(START_ACCURACY);
        coldMultipliers = new Multipliers(relaxed.taskMultipliers(), new double[0], relaxed.budgetMultiplier());
    }

    double bound() {
        return relaxed.bound();
    }

    /** Null, here and below, if time ran out before the point was scored. */
    @Nullable
    State coldStart() {
        return newton.startNear(coldShares, coldMultipliers, bound(), caps);
    }

    @Nullable
    State startAt(double[] shares) {
        return newton.startNear(Starts.withoutIdleUsers(objective, shares), coldMultipliers, bound(), caps);
    }

    State descend(State start) {
        return newton.run(start, caps, Math.max(finalTolerance, roughness), Double.POSITIVE_INFINITY);
    }

    State polish(State optimum) {
        return roughness > finalTolerance
                ? newton.run(optimum, caps, finalTolerance, Double.POSITIVE_INFINITY)
                : optimum;
    }

    /** Whether the bound proves the optimum to be the best, once it is worked out closely where it might. */
    boolean proves(State optimum) {
        double logError = optimum.point().logError;
        if (logError - bound() < NEARLY_PROVED && logError - bound() > tolerance) {
            relaxed.solveRoughly(PROVING_ACCURACY);
        }
        return logError - bound() <= tolerance;
    }

    /** Of the open tasks, those that decide the log error, if more budget would not help them. */
    boolean[] stuckTasks(State optimum) {
        ScaledTask[] tasks = objective.tasks();
        Iterate point = optimum.point();
        boolean[] found = new boolean[tasks.length];
        // Where a task has all that its users can send, the multipliers are not unique, and say little.
        boolean saturated = point.logError - objective.leastOpenLogError() < REAL_GAIN;
        if (!saturated && sharesOneNoise(point)) {
            return found;
        }
        for (int m = 0; m < found.length; m++) {
            double influence =
                    optimum.multipliers().task()[m] * tasks[m].natsPerLogError(point.logError, point.nats[m]);
            found[m] = saturated
                    ? point.logError - objective.bestLogErrors()[m] < REAL_GAIN
                    : influence > NO_INFLUENCE && optimum.multipliers().budget() <= NO_INFLUENCE;
        }
        return found;
    }

    /** More power for anyone then harms the worst task, so a later stage would have nothing to give. */
    private boolean sharesOneNoise(Iterate point) {
        return !objective.cell().hasCrossGains()
                && point.active.length > 0
                && point.noise[point.active[0]] > 1 + REAL_GAIN;
    }

    RestartPolicy policyAt(State optimum) {
        Iterate point = optimum.point();
        return RestartPolicy.at(
                objective, point, newton.pricesAt(point, optimum.multipliers()), point.logError - bound());
    }

    RestartPolicy policyWithHeldUsersAt(State optimum) {
        return RestartPolicy.withHeldUsers(
                objective, optimum.point(), newton.pricesAt(optimum.point(), optimum.multipliers()));
    }

    /** Descends while those that the move silenced stay silent, then frees them, and gives up if it cannot beat the optimum. */
    State after(Move move, State optimum) {
        double[] before = optimum.point().shares;
        double[] confined = Kernels.tabulate(
                caps.length, user -> !move.isNewSet() && before[user] > 0 && move.shares()[user] == 0 ? 0 : caps[user]);
        State start = newton.startNear(move.shares(), optimum.multipliers(), bound(), confined);
        if (start == null) {
            return optimum;
        }
        if (move.isNewSet()) {
            Arrays.setAll(confined, user -> start.point().shares[user] > 0 ? caps[user] : 0);
        }
        State settled = Arrays.equals(confined, caps)
                ? start
                : newton.run(start, confined, CONFINED_TOLERANCE, Double.POSITIVE_INFINITY);
        return newton.run(
                settled, caps, Math.max(tolerance, Math.max(FREED_TOLERANCE, roughness)), optimum.point().logError);
    }
}
