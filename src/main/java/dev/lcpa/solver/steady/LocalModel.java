package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.QuadraticProgram;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Objective;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The problem near a point, as a {@link QuadraticProgram} in the changes d of the {@link Candidates}' shares x, and the
 * fall f of the worst log error:
 *
 * <pre>
 * maximise    f − ½·κ·f² − ½·(1 + damping)·Σ stiffness_k·d_k²
 * subject to  N_m + ∇N_m·d ≥ need_m + need′_m·f           each task keeps up with the fall
 *             Σ (x + d) ≤ 1,   0 ≤ x + d ≤ cap            the budget and the caps
 *             floor_k·z_k ≤ g_k·(x_k + d_k) ≤ ceiling_k·z_k   the SINR limits
 * </pre>
 *
 * N is a task's nats, need its nats at the point's log error, g a user's gain, and z its noise plus interference at x + d,
 * so the last rows are exact. The stiffness is a user's price over its span: the curvature of its own logarithm. κ is
 * the curvature of the needs. {@link NewtonStep} adds a linear term in d for the curvature that this leaves out.
 */
final class LocalModel {

    private static final double EXACT = 1e-11;
    private static final double WIDEST_SPREAD = 1e5;
    private static final double NEAR_CEILING = 3;
    private static final double LONGEST_SPAN = 1e3;
    private static final double LEAST_PRICE = 1e-12;

    final QuadraticProgram program;

    /** For each candidate, the share that would double 1 + SINR: the natural unit of its step. */
    final double[] span;

    /** Each variable's curvature before damping. The fall comes last. */
    final double[] stiffness;

    /** One over the damped curvature. */
    final double[] compliance;

    private final Objective objective;

    private final InterferencePrices prices;
    private final Candidates candidates;
    private final int[] boundUsers;
    private final double[] boundSigns;
    private final double[] needs;
    private final double[] natsPerLogError;
    private final double[] taskSlack;
    private final double[] low;
    private final double[] high;
    private final double[] row;

    private double logErrorStiffness;
    private int count;
    private int boundRows;

    LocalModel(Objective objective, InterferencePrices prices, Candidates candidates, BooleanSupplier stop) {
        this.candidates = candidates;
        this.objective = objective;
        this.prices = prices;

        int users = objective.userCount();
        int bounds = 0;
        for (int user = 0; user < users; user++) {
            bounds += (objective.minSinr()[user] > 0 ? 1 : 0)
                    + (objective.maxSinr()[user] < Double.POSITIVE_INFINITY ? 1 : 0);
        }
        program = new QuadraticProgram(users + 1, objective.tasks().length + 1 + bounds, stop);
        span = new double[users];
        stiffness = new double[users + 1];
        compliance = new double[users + 1];
        low = new double[users + 1];
        high = new double[users + 1];
        row = new double[users + 1];
        boundUsers = new int[bounds];
        boundSigns = new double[bounds];
        needs = new double[objective.tasks().length];
        natsPerLogError = new double[needs.length];
        taskSlack = new double[needs.length];
    }

    int rowCount() {
        return needs.length + 1 + boundRows;
    }

    /** Sets each task's need at the point's log error, and returns the multipliers scaled to a unit fall of that log error. */
    Multipliers aimAt(Iterate point, Multipliers multipliers) {
        ScaledTask[] tasks = objective.tasks();
        double[] task = multipliers.task().clone();
        double total = 0;
        int worst = 0;
        for (int m = 0; m < tasks.length; m++) {
            double need = Math.min(tasks[m].natsNeeded(point.logError), point.nats[m]);
            needs[m] = Math.min(Objective.safely(need), point.nats[m]);
            natsPerLogError[m] = tasks[m].natsPerLogError(point.logError, need);
            total += task[m] * natsPerLogError[m];
            worst = point.nats[m] - needs[m] < point.nats[worst] - needs[worst] ? m : worst;
        }
        if (!(total > 1e-9)) {
            task[worst] += 1 / natsPerLogError[worst];
            total += 1;
        }
        double bend = 0;
        logErrorStiffness = 0;
        for (int m = 0; m < tasks.length; m++) {
            task[m] /= total;
            bend += task[m] * natsPerLogError[m] * tasks[m].bend(point.logError);
            // The log error must not be sent below any task's floor.
            logErrorStiffness = Math.max(logErrorStiffness, 1.2 / (point.logError - tasks[m].floorLogError()));
        }
        logErrorStiffness = Math.max(logErrorStiffness, bend);
        double[] bound = Kernels.scaled(1 / total, multipliers.bound());
        return new Multipliers(task, bound, multipliers.budget() / total);
    }

    void build(Iterate point, Multipliers multipliers, double[] caps) {
        count = candidates.count;
        double used = 0;
        for (int i = 0; i < count; i++) {
            int user = candidates.users[i];
            double share = point.shares[user];
            used += share;
            // A floor's row already keeps the share positive, and a limit beside it would only add a kink.
            low[i] = objective.minSinr()[user] > 0 ? Double.NEGATIVE_INFINITY : -share;
            high[i] = Math.max(0, caps[user] - share);
            span[i] = Math.min(share + point.noise[user] / point.cell.gain()[user], LONGEST_SPAN);
            double price = Math.max(prices.price[user], prices.worth[user]);
            stiffness[i] = Math.max(price, LEAST_PRICE / Math.min(span[i], 1)) / span[i];
        }
        if (boundUsers.length > 0) {
            limitTheSpread();
        }
        low[count] = Double.NEGATIVE_INFINITY;
        high[count] = Double.POSITIVE_INFINITY;
        stiffness[count] = logErrorStiffness;
        program.reset(count + 1, low, high);
        for (int m = 0; m < needs.length; m++) {
            addTaskRow(m, point, multipliers.task()[m]);
        }
        Arrays.fill(row, 0, count, -1);
        row[count] = 0;
        addRow(1 - used, EXACT, multipliers.budget());
        boundRows = 0;
        for (int i = 0; boundUsers.length > 0 && i < count; i++) {
            int user = candidates.users[i];
            addBoundRow(i, 1, objective.minSinr()[user], point, multipliers);
            // A far ceiling costs a row for nothing, and the rare step that passes it is taken back.
            if (objective.serves(user)
                    && NEAR_CEILING * (1 + point.sinr[user]) > 1 + objective.maxSinr()[user]) {
                addBoundRow(i, -1, objective.maxSinr()[user], point, multipliers);
            }
        }
    }

    /** A user that moves for nothing would dominate every SINR row that hears it, and make them look dependent. */
    private void limitTheSpread() {
        double stiffest = 0;
        for (int i = 0; i < count; i++) {
            stiffest = Math.max(stiffest, stiffness[i] * span[i] * span[i]);
        }
        for (int i = 0; i < count; i++) {
            stiffness[i] = Math.max(stiffness[i], stiffest / (WIDEST_SPREAD * span[i] * Math.min(span[i], 1)));
        }
    }

    /** A slack below 0 is rounding, and counts as 0 so that d = 0 is inside. */
    private void addRow(double slack, double tolerance, double multiplier) {
        program.addRow(row, Math.max(0, slack), tolerance, multiplier);
    }

    private void addTaskRow(int m, Iterate point, double multiplier) {
        double[] harm = prices.harm[m];
        for (int i = 0; i < count; i++) {
            row[i] = -harm[candidates.users[i]];
        }
        for (int user : objective.tasks()[m].members()) {
            if (candidates.placeOf[user] >= 0) {
                row[candidates.placeOf[user]] += point.cell.gain()[user] / (point.noise[user] * (1 + point.sinr[user]));
            }
        }
        row[count] = -natsPerLogError[m];
        addRow(point.nats[m] - needs[m], EXACT * (natsPerLogError[m] + point.nats[m]) + 1e-15, multiplier);
    }

    private void addBoundRow(int place, double sign, double limit, Iterate point, Multipliers multipliers) {
        if (limit == 0 || limit == Double.POSITIVE_INFINITY) {
            return;
        }
        int user = candidates.users[place];
        boundUsers[boundRows] = user;
        boundSigns[boundRows++] = sign;
        double[] heard = point.cell.heardBy(user);
        for (int i = 0; i < count; i++) {
            row[i] = -sign * limit * heard[candidates.users[i]];
        }
        row[place] += sign * point.cell.gain()[user];
        double noise = point.noise[user];
        addRow(
                sign * (point.sinr[user] - limit) * noise,
                (EXACT * limit + 1e-15) * noise,
                Math.max(0, sign * multipliers.bound(user)));
    }

    /** Readies the programme for a plain priced step, shortened by the damping. */
    void reset(Iterate point, double damping) {
        for (int i = 0; i < count; i++) {
            compliance[i] = 1 / (stiffness[i] * (1 + damping));
            program.setCentre(i, 0);
        }
        compliance[count] = 1 / stiffness[count];
        program.setCentre(count, compliance[count]);
        program.setCompliance(compliance);
        for (int m = 0; m < needs.length; m++) {
            taskSlack[m] = point.nats[m] - needs[m];
            program.setSlack(m, taskSlack[m]);
        }
    }

    double promisedFall() {
        return program.step(count);
    }

    /** The step's squared length, in units of log error: the part of its promise that rests on curvature. */
    double stepEnergy() {
        double energy = 0;
        for (int i = 0; i <= count; i++) {
            energy += stiffness[i] * program.step(i) * program.step(i);
        }
        return energy;
    }

    /** The largest move of any share, in its spans. */
    double longestMove() {
        double longest = 0;
        for (int i = 0; i < count; i++) {
            longest = Math.max(longest, Math.abs(program.step(i)) / span[i]);
        }
        return longest;
    }

    /** The point that the programme's step leads to. */
    Iterate take(Iterate from) {
        double[] shares = new double[from.shares.length];
        for (int i = 0; i < count; i++) {
            shares[candidates.users[i]] = Math.max(0, from.shares[candidates.users[i]] + program.step(i));
        }
        return from.movedTo(shares);
    }

    /** Shifts each task's row by what the linear model missed at the trial point: a second-order correction. */
    void correctFor(Iterate from, Iterate trial) {
        double logError = from.logError - promisedFall();
        for (int m = 0; m < needs.length; m++) {
            taskSlack[m] +=
                    trial.nats[m] - Objective.safely(objective.tasks()[m].natsNeeded(logError)) - program.residual(m);
            program.setSlack(m, taskSlack[m]);
        }
    }

    Multipliers multipliers() {
        double[] task = Kernels.tabulate(needs.length, program::multiplier);
        double[] bound = new double[boundRows > 0 ? span.length : 0];
        for (int j = 0; j < boundRows; j++) {
            bound[boundUsers[j]] += boundSigns[j] * program.multiplier(needs.length + 1 + j);
        }
        return new Multipliers(task, bound, program.multiplier(needs.length));
    }
}
