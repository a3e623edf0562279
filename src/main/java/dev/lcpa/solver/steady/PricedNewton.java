package dev.lcpa.solver.steady;

import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.search.Objective;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Descends to a local optimum, through feasible points only. Each iteration prices every user's interference, takes the
 * step that those prices suggest, refines it to a Newton step, and keeps it if the true log error falls.
 */
final class PricedNewton {

    /** Why a descent ended, if no limit of the caller's ended it. */
    enum Ending {
        CONVERGED,
        OUT_OF_ITERATIONS,
        STALLED
    }

    /** Where a descent stands, or ended. */
    record State(Iterate point, Multipliers multipliers, Ending ending) {}

    static final int MOST_ITERATIONS = 300;
    private static final double ROUGHNESS_WITH_FILTERS = 1e-4;
    private static final double FIRST_DAMPING = 0.25;
    private static final double MOST_DAMPING = 1e7;

    /** While a priced step promises more than this, the active users still change too much for Newton's method. */
    private static final double NEWTON_RANGE = 0.1;

    /** A descent that trails its rival by this many of its own last steps will not catch up. */
    private static final double HOPELESS = 10;

    /** Shares of the promised fall: a Newton step ideally delivers a half. */
    private static final double GOOD_STEP = 0.3;

    private static final double POOR_STEP = 0.1;

    /** Below this promise, rebalancing the tasks is cheaper than the iteration that it saves. */
    private static final double FINAL_APPROACH = 0.02;

    /** Near an optimum, a step leaves at most about this share of what it promised for the next one. */
    private static final double LEFT_OVER = 0.1;

    /** A Newton step of at most this many spans is nearly exact, and leaves only the share below of its energy. */
    private static final double SHORT_MOVE = 0.04;

    private static final double LEFT_OVER_IF_SHORT = 0.005;

    private final Objective objective;
    private final DoubleConsumer completed;
    private final Progress progress;
    private final boolean refilters;
    private final InterferencePrices prices;
    private final Candidates candidates;
    private final LocalModel model;
    private final NewtonStep newton;
    private double damping;
    private double promised;

    /** It reports the log error after each iteration. */
    PricedNewton(Objective objective, Progress progress, DoubleConsumer completed) {
        this.objective = objective;
        this.progress = progress;
        this.completed = completed;
        refilters = objective.cell().adapts();
        prices = new InterferencePrices(objective);
        candidates = new Candidates(objective, prices);
        model = new LocalModel(objective, prices, candidates, progress::outOfTime);
        newton = new NewtonStep(objective, model, prices, candidates);
    }

    /** Filters and shares converge in turn, and slowly, so only the last optimum is worth more accuracy than this. */
    double roughness() {
        return refilters ? ROUGHNESS_WITH_FILTERS : 0;
    }

    InterferencePrices pricesAt(Iterate point, Multipliers multipliers) {
        prices.measureHarm(point);
        prices.update(point, multipliers);
        return prices;
    }

    /** A feasible point near these shares; null if time ran out while their gains were worked out. */
    @Nullable
    State startNear(double[] shares, Multipliers multipliers, double bound, double[] caps) {
        double[] feasible = objective.feasible().repair(shares);
        if (!objective.cell().prepare(feasible, progress::outOfTime)) {
            return null;
        }
        Iterate point = Iterate.at(objective, feasible);
        double[] fed = Starts.feedStarvedTasks(objective, point, bound, caps);
        return new State(
                fed == null ? point : Iterate.at(objective, objective.feasible().repair(fed)),
                multipliers,
                Ending.CONVERGED);
    }

    /** Runs within these caps until a step promises less than the tolerance, or cannot hope to beat the rival log error. */
    State run(State start, double[] caps, double tolerance, double rival) {
        Iterate point = start.point();
        Multipliers multipliers = start.multipliers();
        damping = 0;
        for (int iteration = 0; !progress.mustStop(); iteration++) {
            if (iteration == MOST_ITERATIONS) {
                return new State(point, multipliers, Ending.OUT_OF_ITERATIONS);
            }
            multipliers = model.aimAt(point, multipliers);
            pricesAt(point, multipliers);
            candidates.choose(point, caps);
            if (!point.cell.prepare(candidates.users, candidates.count, progress::outOfTime)) {
                break;
            }
            model.build(point, multipliers, caps);
            Iterate next = step(point, tolerance);
            count(next == null ? point : next);
            if (next == null) {
                return new State(point, multipliers, progress.stopped() ? Ending.CONVERGED : Ending.STALLED);
            }
            double fall = point.logError - next.logError;
            point = next;
            multipliers = model.multipliers();
            // New filters gain more than was promised, and leave more for the next step than a Newton step does.
            double outlook = Math.max(promised * (1 + damping), refilters ? fall : 0);
            if (fall == 0
                    || (refilters
                            ? outlook < tolerance
                            : LEFT_OVER * outlook < tolerance || landedExactly(fall, tolerance))) {
                prices.update(point, multipliers);
                if (!candidates.leftOutAGain(caps)) {
                    break;
                }
            } else if (point.logError - rival > HOPELESS * outlook) {
                break;
            }
        }
        return new State(point, multipliers, Ending.CONVERGED);
    }

    /** A unit of work is about one user's gain to another, read a dozen times. */
    private void count(Iterate point) {
        long users = point.shares.length;
        long rows = model.rowCount();
        long filters = refilters ? point.active.length * users * users / 32 : 0;
        progress.work().spend((candidates.count + 10) * (users + 50 + rows * rows / 4) + filters);
        completed.accept(point.logError);
    }

    /** Whether the step just taken was so short and so well predicted that no further one need confirm it. */
    private boolean landedExactly(double fall, double tolerance) {
        return damping == 0
                && promised < FINAL_APPROACH
                && model.promisedFall() - fall < tolerance
                && model.longestMove() < SHORT_MOVE
                && LEFT_OVER_IF_SHORT * model.stepEnergy() < tolerance;
    }

    /** Tries ever shorter steps until one lowers the log error. The point itself if none is promised; null if all fail. */
    private @Nullable Iterate step(Iterate point, double tolerance) {
        while (damping <= MOST_DAMPING && !progress.outOfTime()) {
            boolean planned = plan(point);
            promised = model.promisedFall();
            Iterate trial = planned && promised > 0 ? attempt(point) : point;
            if (trial.logError < point.logError) {
                adaptDamping(point.logError - trial.logError);
                return refilters ? Iterate.at(objective, trial.shares) : trial;
            }
            if (planned && Math.abs(promised) * (1 + damping) < tolerance) {
                return point;
            }
            damping = Math.max(4 * damping, FIRST_DAMPING);
        }
        return null;
    }

    private boolean plan(Iterate point) {
        model.reset(point, damping);
        if (!model.program.solve()) {
            return false;
        }
        if (model.promisedFall() >= NEWTON_RANGE) {
            return true;
        }
        prices.weigh(model.multipliers().task());
        newton.recentre(point);
        return model.program.solve();
    }

    /**
     * Scores the planned step. Curvature can unbalance the tasks and hide a good step, so a poor or a final one is
     * rebalanced.
     */
    private Iterate attempt(Iterate point) {
        Iterate trial = model.take(point);
        if (point.logError - trial.logError < POOR_STEP * promised || promised < FINAL_APPROACH) {
            model.correctFor(point, trial);
            return model.program.solve() ? model.take(point) : trial;
        }
        return trial;
    }

    private void adaptDamping(double fall) {
        if (fall > GOOD_STEP * promised) {
            damping = damping < FIRST_DAMPING / 4 ? 0 : damping / 4;
        } else if (fall < POOR_STEP * promised) {
            damping = Math.max(2 * damping, FIRST_DAMPING);
        }
    }
}
