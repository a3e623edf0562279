package dev.lcpa.solver.auto;

import dev.lcpa.solver.internal.Progress;

/**
 * Descends to a local optimum, through feasible points only. Each iteration prices every user's interference, takes the
 * step that those prices suggest, refines it to a Newton step, and keeps it if the true level falls.
 */
final class Descent {

    private static final int MOST_ITERATIONS = 300;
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

    final Multipliers multipliers;

    private final Goal goal;
    private final Effort effort;
    private final Progress progress;
    private final double[] caps;
    private final Prices prices;
    private final Candidates candidates;
    private final LocalModel model;
    private final NewtonStep newton;
    private Point point;
    private Point trial;
    private double damping;
    private double promised;

    Descent(Goal goal, Effort effort) {
        this.goal = goal;
        this.effort = effort;
        progress = effort.progress;
        point = new Point(goal);
        trial = new Point(goal);
        multipliers = new Multipliers(goal);
        caps = goal.cell().cap().clone();
        prices = new Prices(goal);
        candidates = new Candidates(goal, prices, caps);
        model = new LocalModel(goal, prices, candidates, progress::outOfTime);
        newton = new NewtonStep(goal, model, prices, candidates);
    }

    Point point() {
        return point;
    }

    Prices pricesAt(Point other, Multipliers itsMultipliers) {
        prices.measureHarm(other);
        prices.update(other, itsMultipliers);
        return prices;
    }

    void mute(int user) {
        caps[user] = 0;
    }

    void muteSilentUsers() {
        for (int user = 0; user < caps.length; user++) {
            caps[user] = point.shares[user] > 0 ? caps[user] : 0;
        }
    }

    void freeAll() {
        System.arraycopy(goal.cell().cap(), 0, caps, 0, caps.length);
    }

    /** Moves to a feasible point near these shares; false if time ran out while their gains were worked out. */
    boolean startNear(double[] shares, double bound) {
        double[] feasible = goal.feasible().repair(shares);
        if (!goal.cell().prepare(feasible, progress::outOfTime)) {
            return false;
        }
        point.set(feasible);
        if (Starts.feedStarvedTasks(goal, point, bound, caps)) {
            point.set(goal.feasible().repair(point.shares));
        }
        return true;
    }

    /** Runs until a step promises less than the tolerance, or there is no hope of going below the rival level. */
    void run(double tolerance, double rival) {
        damping = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS && !progress.mustStop(); iteration++) {
            model.aimAt(point, multipliers);
            pricesAt(point, multipliers);
            candidates.choose(point);
            if (!goal.cell().cell().channel().prepare(candidates.users, candidates.count, progress::outOfTime)) {
                return;
            }
            model.build(point, multipliers, caps);
            boolean moved = step(tolerance);
            effort.completed(point.level, candidates.count, model.projection.shape.rowCount, caps.length);
            double outlook = promised * (1 + damping);
            if (!moved || LEFT_OVER * outlook < tolerance || landedExactly(tolerance)) {
                prices.update(point, multipliers);
                if (damping > MOST_DAMPING || !candidates.leftOutAGain()) {
                    return;
                }
            } else if (point.level - rival > HOPELESS * outlook) {
                return;
            }
        }
    }

    /** Whether the step just taken was so short and so well predicted that no further one need confirm it. */
    private boolean landedExactly(double tolerance) {
        double fall = trial.level - point.level;
        return damping == 0
                && promised < FINAL_APPROACH
                && model.promisedFall() - fall < tolerance
                && model.longestMove() < SHORT_MOVE
                && LEFT_OVER_IF_SHORT * model.stepEnergy() < tolerance;
    }

    /** Tries ever shorter steps until one lowers the level; false if none does. */
    private boolean step(double tolerance) {
        while (damping <= MOST_DAMPING && !progress.outOfTime()) {
            boolean planned = plan();
            promised = model.promisedFall();
            double fall = planned && promised > 0 ? attempt() : 0;
            if (fall > 0) {
                model.readMultipliers(multipliers);
                Point previous = point;
                point = trial;
                trial = previous;
                adaptDamping(fall);
                return true;
            }
            if (planned && Math.abs(promised) * (1 + damping) < tolerance) {
                model.readMultipliers(multipliers);
                return false;
            }
            damping = Math.max(4 * damping, FIRST_DAMPING);
        }
        return false;
    }

    private boolean plan() {
        model.reset(point, damping);
        if (!model.projection.solve()) {
            return false;
        }
        if (model.promisedFall() >= NEWTON_RANGE) {
            return true;
        }
        prices.weigh(model.projection.multipliers);
        return !newton.recentre(point) || model.projection.solve();
    }

    /** Scores the planned step. Curvature can unbalance the tasks and hide a good step, so a poor or a final one is rebalanced. */
    private double attempt() {
        model.take(point, trial);
        if (point.level - trial.level < POOR_STEP * promised || promised < FINAL_APPROACH) {
            model.correctFor(point, trial);
            if (model.projection.solve()) {
                model.take(point, trial);
            }
        }
        return point.level - trial.level;
    }

    private void adaptDamping(double fall) {
        if (fall > GOOD_STEP * promised) {
            damping = damping < FIRST_DAMPING / 4 ? 0 : damping / 4;
        } else if (fall < POOR_STEP * promised) {
            damping = Math.max(2 * damping, FIRST_DAMPING);
        }
    }
}
