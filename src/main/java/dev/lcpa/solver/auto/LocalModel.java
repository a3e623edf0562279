package dev.lcpa.solver.auto;

import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.ScaledTask;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The problem near a point, as a {@link Projection}. Its variables are the share changes of the
 * {@link Candidates}, and last the fall of the level. Its rows are the tasks, the budget
 * and the SINR limits. A user's own logarithm, weighed against its price, sets how far it moves.
 */
final class LocalModel {

    private static final double EXACT = 1e-11;
    private static final double LONGEST_SPAN = 1e3;
    private static final double LEAST_PRICE = 1e-12;

    final Projection projection;

    /** For each candidate, the share that would double 1 + SINR: the natural unit of its step. */
    final double[] span;

    /** Each variable's curvature before damping. */
    final double[] stiffness;

    private final Goal goal;
    private final ScaledCell cell;
    private final Prices prices;
    private final Polyhedron shape;
    private final Candidates candidates;
    private final int[] boundUsers;
    private final double[] boundSigns;
    private final double[] needs;
    private final double[] natsPerLevel;
    private double levelStiffness;
    private int count;

    LocalModel(Goal goal, Prices prices, Candidates candidates, BooleanSupplier stop) {
        this.candidates = candidates;
        this.goal = goal;
        this.prices = prices;
        cell = goal.cell();
        int users = goal.userCount();
        int bounds = 0;
        for (int user = 0; user < users; user++) {
            bounds += (goal.minSinr()[user] > 0 ? 1 : 0) + (goal.maxSinr()[user] < Double.POSITIVE_INFINITY ? 1 : 0);
        }
        projection = new Projection(users + 1, goal.tasks().length + 1 + bounds, stop);
        shape = projection.shape;
        span = new double[users];
        stiffness = new double[users + 1];
        boundUsers = new int[bounds];
        boundSigns = new double[bounds];
        needs = new double[goal.tasks().length];
        natsPerLevel = new double[needs.length];
    }

    /** Sets each task's need at the point's level, and scales the multipliers to a unit fall of that level. */
    void aimAt(Point point, Multipliers multipliers) {
        ScaledTask[] tasks = goal.tasks();
        double total = 0;
        int worst = 0;
        for (int m = 0; m < tasks.length; m++) {
            double need = Math.min(tasks[m].natsNeeded(point.level), point.nats[m]);
            needs[m] = Math.min(Goal.safely(need), point.nats[m]);
            natsPerLevel[m] = tasks[m].natsPerLevel(point.level, need);
            total += multipliers.task[m] * natsPerLevel[m];
            worst = point.nats[m] - needs[m] < point.nats[worst] - needs[worst] ? m : worst;
        }
        if (!(total > 1e-9)) {
            multipliers.task[worst] += 1 / natsPerLevel[worst];
            total += 1;
        }
        double bend = 0;
        levelStiffness = 0;
        for (int m = 0; m < tasks.length; m++) {
            multipliers.task[m] /= total;
            bend += multipliers.task[m] * natsPerLevel[m] * tasks[m].bend(point.level);
            // The level must not be sent below any task's floor.
            levelStiffness = Math.max(levelStiffness, 1.2 / (point.level - tasks[m].floorLevel()));
        }
        levelStiffness = Math.max(levelStiffness, bend);
        multipliers.budget /= total;
        for (int i = 0; i < point.activeCount; i++) {
            multipliers.bound[point.active[i]] /= total;
        }
    }

    void build(Point point, Multipliers multipliers, double[] caps) {
        count = candidates.count;
        shape.size = count + 1;
        shape.rowCount = 0;
        double used = 0;
        for (int i = 0; i < count; i++) {
            int user = candidates.users[i];
            double share = point.shares[user];
            used += share;
            // A floor's row already keeps the share positive, and a limit beside it would only add a kink.
            shape.low[i] = goal.minSinr()[user] > 0 ? Double.NEGATIVE_INFINITY : -share;
            shape.high[i] = Math.max(0, caps[user] - share);
            span[i] = Math.min(share + point.noise[user] / cell.gain()[user], LONGEST_SPAN);
            double price = Math.max(prices.price[user], prices.worth[user]);
            stiffness[i] = Math.max(price, LEAST_PRICE / Math.min(span[i], 1)) / span[i];
        }
        shape.low[count] = Double.NEGATIVE_INFINITY;
        shape.high[count] = Double.POSITIVE_INFINITY;
        stiffness[count] = levelStiffness;
        for (int m = 0; m < needs.length; m++) {
            projection.multipliers[m] = multipliers.task[m];
            addTaskRow(m, point);
        }
        projection.multipliers[needs.length] = multipliers.budget;
        double[] budget = shape.addRow(1 - used, EXACT);
        Arrays.fill(budget, 0, count, -1);
        budget[count] = 0;
        for (int i = 0; boundUsers.length > 0 && i < count; i++) {
            int user = candidates.users[i];
            addBoundRow(i, 1, goal.minSinr()[user], point, multipliers);
            addBoundRow(i, -1, goal.maxSinr()[user], point, multipliers);
        }
    }

    private void addTaskRow(int m, Point point) {
        double[] row = shape.addRow(point.nats[m] - needs[m], EXACT * (natsPerLevel[m] + point.nats[m]) + 1e-15);
        double[] harm = prices.harm[m];
        for (int i = 0; i < count; i++) {
            row[i] = -harm[candidates.users[i]];
        }
        for (int user : goal.tasks()[m].members()) {
            if (candidates.slotOf[user] >= 0) {
                row[candidates.slotOf[user]] += cell.gain()[user] / (point.noise[user] * (1 + point.sinr[user]));
            }
        }
        row[count] = -natsPerLevel[m];
    }

    /** sign·(gain·share − limit·noise) ≥ 0 is exactly linear in the shares. */
    private void addBoundRow(int slot, double sign, double limit, Point point, Multipliers multipliers) {
        if (limit == 0 || limit == Double.POSITIVE_INFINITY) {
            return;
        }
        int user = candidates.users[slot];
        int index = shape.rowCount - needs.length - 1;
        boundUsers[index] = user;
        boundSigns[index] = sign;
        projection.multipliers[shape.rowCount] = Math.max(0, sign * multipliers.bound[user]);
        double noise = point.noise[user];
        double[] row = shape.addRow(sign * (point.sinr[user] - limit) * noise, (EXACT * limit + 1e-15) * noise);
        double[] heard = cell.heardBy(user);
        for (int i = 0; i < count; i++) {
            row[i] = -sign * limit * heard[candidates.users[i]];
        }
        row[slot] = sign * cell.gain()[user];
        row[count] = 0;
    }

    /** Readies the projection for a plain priced step, shortened by the damping. */
    void reset(Point point, double damping) {
        for (int i = 0; i < count; i++) {
            projection.reach[i] = 1 / (stiffness[i] * (1 + damping));
            projection.centre[i] = 0;
        }
        projection.face.curvature.forget();
        projection.reach[count] = 1 / stiffness[count];
        projection.centre[count] = projection.reach[count];
        for (int m = 0; m < needs.length; m++) {
            shape.slack[m] = point.nats[m] - needs[m];
        }
    }

    double promisedFall() {
        return projection.step[count];
    }

    /** The step's squared length, in units of level: the part of its promise that rests on curvature. */
    double stepEnergy() {
        double energy = 0;
        for (int i = 0; i <= count; i++) {
            energy += stiffness[i] * projection.step[i] * projection.step[i];
        }
        return energy;
    }

    /** The largest move of any share, in its spans. */
    double longestMove() {
        double longest = 0;
        for (int i = 0; i < count; i++) {
            longest = Math.max(longest, Math.abs(projection.step[i]) / span[i]);
        }
        return longest;
    }

    /** Puts the projection's step into the trial point. */
    void take(Point from, Point trial) {
        Arrays.fill(trial.shares, 0);
        for (int i = 0; i < count; i++) {
            trial.shares[candidates.users[i]] = Math.max(0, from.shares[candidates.users[i]] + projection.step[i]);
        }
        trial.evaluate();
    }

    /** Shifts each task's row by what the linear model missed at the trial point: a second-order correction. */
    void correctFor(Point from, Point trial) {
        double level = from.level - promisedFall();
        for (int m = 0; m < needs.length; m++) {
            shape.slack[m] += trial.nats[m] - Goal.safely(goal.tasks()[m].natsNeeded(level)) - projection.residual[m];
        }
    }

    void readMultipliers(Multipliers multipliers) {
        System.arraycopy(projection.multipliers, 0, multipliers.task, 0, needs.length);
        multipliers.budget = projection.multipliers[needs.length];
        if (boundUsers.length > 0) {
            Arrays.fill(multipliers.bound, 0);
            for (int j = needs.length + 1; j < shape.rowCount; j++) {
                int index = j - needs.length - 1;
                multipliers.bound[boundUsers[index]] += boundSigns[index] * projection.multipliers[j];
            }
        }
    }
}
