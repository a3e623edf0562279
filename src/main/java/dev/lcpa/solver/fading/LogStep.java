package dev.lcpa.solver.fading;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.QuadraticProgram;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.search.FeasibleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One step of the senders' log shares, d, from a quadratic programme. With E the tasks' log errors, R the rates, and t
 * the change in the worst open log error:
 *
 * <pre>
 *   minimise t + penalty·v + Σ d² / (2·compliance),  subject to
 *   E + ∇E·d ≤ worst + t for an open task, or ≤ its held value + v;
 *   ln R + ∇ln R·d + v ≥ ln floor;  Σ share·(1 + d) ≤ 1;  v ≥ 0.</pre>
 *
 * A sender near its last sample has one more unknown, the change in the rate that it puts to use, which is at most its
 * change in rate and at most what it has left.
 */
final class LogStep {
    private static final double NEAR_MAX_RATE = 0.6;
    private static final double TOLERANCE = 1e-9;

    /** The unknowns other than d have a linear cost, which so large a compliance imitates. */
    private static final double LARGE_COMPLIANCE = 100;

    private final FadingObjective objective;
    private final int[] senders;
    private final int size;
    private final int[] exhaustible;
    private final QuadraticProgram programme;

    /** The task rows come first, then the budget's, then those of the senders' bounds. */
    private final double[] multipliers;

    private final double[][] taskRows;
    private final double[] slopes;
    private final double[] perNat;
    private final int[] floorRow;
    private final int[] maxRateRow;
    private double[] rates = {};

    LogStep(FadingObjective objective, int[] senders, WorkBudget work) {
        this.objective = objective;
        this.senders = senders;
        exhaustible = IntStream.range(0, senders.length)
                .filter(i -> NEAR_MAX_RATE * objective.cell.maxRate()[senders[i]] < objective.alone[senders[i]])
                .toArray();
        size = senders.length + 2 + exhaustible.length;
        floorRow = new int[senders.length];
        maxRateRow = new int[senders.length];
        int rows = objective.tasks.length + 1;
        for (int i = 0; i < senders.length; i++) {
            floorRow[i] = objective.hasFloor(senders[i]) ? rows++ : -1;
            maxRateRow[i] = Arrays.binarySearch(exhaustible, i) >= 0 ? rows++ : -1;
        }
        programme = new QuadraticProgram(size, rows, () -> {
            work.spend(size);
            return work.outOfTime();
        });
        multipliers = new double[rows];
        taskRows = new double[objective.tasks.length][size];
        Arrays.fill(multipliers, 0, taskRows.length, 1.0 / Math.max(1, taskRows.length));
        slopes = new double[size];
        perNat = new double[taskRows.length];
    }

    /** The step for other senders, which starts from these prices of the tasks and the budget. */
    LogStep forSenders(int[] others, WorkBudget work) {
        LogStep step = new LogStep(objective, others, work);
        System.arraycopy(multipliers, 0, step.multipliers, 0, taskRows.length + 1);
        return step;
    }

    /** A measure of the programme's work, in rates. */
    long work() {
        return (long) multipliers.length * size * (4 + multipliers.length) / 32;
    }

    /** Writes each sender's step, within its limits, for the shares and rates that the group has now. */
    void solve(
            GroupRates group,
            double[] shares,
            double[] ratesByUser,
            double[] strides,
            double[] lowest,
            double[] highest,
            double[] step) {
        rates = ratesByUser;
        double[] low = Arrays.copyOf(lowest, size);
        double[] high = Arrays.copyOf(highest, size);
        double[] compliance = Kernels.filled(size, LARGE_COMPLIANCE);
        low[level()] = -1e3;
        high[level()] = 1e3;
        high[breach()] = 1e3;
        for (int j = 0; j < exhaustible.length; j++) {
            int user = senders[exhaustible[j]];
            low[used(j)] = -1e3;
            high[used(j)] = Math.max(0, 1 - rates[user] / objective.cell.maxRate()[user]);
        }
        programme.reset(size, low, high);
        double[] stiffness = addRows(group, shares);
        for (int i = 0; i < senders.length; i++) {
            compliance[i] = strides[i] / Math.max(stiffness[i], 1e-9);
        }
        compliance[breach()] = 1;
        programme.setCompliance(compliance);
        programme.setCentre(level(), -LARGE_COMPLIANCE);
        programme.setCentre(breach(), -FadingObjective.PENALTY);
        programme.solve();
        Arrays.setAll(multipliers, row -> Double.isFinite(programme.multiplier(row)) ? programme.multiplier(row) : 0);
        Arrays.setAll(step, i -> Double.isFinite(programme.step(i)) ? programme.step(i) : 0);
    }

    private int level() {
        return senders.length;
    }

    private int breach() {
        return senders.length + 1;
    }

    private int used(int exhaustibleSender) {
        return senders.length + 2 + exhaustibleSender;
    }

    /** Returns the mean of each sender's benefit and cost at the last prices, which stands in for the curvature. */
    private double[] addRows(GroupRates group, double[] shares) {
        double[] logErrors = startTaskRows();
        double[] stiffness = Kernels.scaled(budgetPrice() / 2, shares);
        List<Runnable> boundRows = new ArrayList<>();
        for (int i = 0; i < senders.length; i++) {
            int user = senders[i];
            Arrays.fill(slopes, 0);
            group.addHarmTo(i, -objective.correction[user], slopes);
            Kernels.multiply(slopes, shares, slopes, senders.length);
            slopes[i] += objective.correction[user] * group.ownSlope(i);
            double price = priceOf(i);
            for (int other = 0; other < senders.length; other++) {
                stiffness[other] += price * Math.abs(slopes[other]) / 2;
            }
            listRowsOf(i, boundRows);
        }
        double worst = objective.stages.worstOf(logErrors);
        for (int task = 0; task < taskRows.length; task++) {
            taskRows[task][objective.stages.isOpen(task) ? level() : breach()] = 1;
            double allowed = objective.stages.isOpen(task) ? worst : objective.allowed(task);
            programme.addRow(taskRows[task], allowed - logErrors[task], TOLERANCE, multipliers[task]);
        }
        double[] budget = Arrays.copyOf(shares, size);
        Kernels.scale(-1, budget, budget);
        programme.addRow(budget, Math.max(0, 1 - Kernels.sum(shares)), TOLERANCE, budgetPrice());
        boundRows.forEach(Runnable::run);
        return stiffness;
    }

    private double[] startTaskRows() {
        double[] logErrors = objective.logErrors(rates);
        for (int task = 0; task < taskRows.length; task++) {
            Arrays.fill(taskRows[task], 0);
            double nats = Math.max(FeasibleSet.LEAST_RATE, objective.cell.nats(objective.tasks[task], rates));
            double slope = 1 / objective.tasks[task].natsPerLogError(logErrors[task], nats);
            perNat[task] = slope > 0 ? Math.min(slope, 1e100) : 0;
        }
        return logErrors;
    }

    /** Adds the sender's slopes to its tasks' rows, and lists the rows of its own bounds. */
    private void listRowsOf(int sender, List<Runnable> boundRows) {
        int user = senders[sender];
        double maxRate = objective.cell.maxRate()[user];
        int place = maxRateRow[sender] < 0 ? -1 : used(Arrays.binarySearch(exhaustible, sender));
        for (int task : objective.tasksOf[user]) {
            if (place < 0) {
                Kernels.axpy(perNat[task], slopes, taskRows[task], senders.length);
            } else {
                taskRows[task][place] = perNat[task] * maxRate;
            }
        }
        if (floorRow[sender] >= 0) {
            double rate = Math.max(FeasibleSet.LEAST_RATE, rates[user]);
            double[] row = Kernels.scaled(1 / rate, slopes);
            row[breach()] = 1;
            boundRows.add(() -> programme.addRow(
                    row, Math.log(rate / objective.cell.minRate()[user]), TOLERANCE, multipliers[floorRow[sender]]));
        }
        if (place >= 0) {
            double[] row = Kernels.scaled(1 / maxRate, slopes);
            row[place] = -1;
            boundRows.add(() -> programme.addRow(
                    row, Math.max(0, rates[user] / maxRate - 1), TOLERANCE, multipliers[maxRateRow[sender]]));
        }
    }

    private double priceOf(int sender) {
        int user = senders[sender];
        double price = maxRateRow[sender] < 0
                ? tasksPrice(user)
                : multipliers[maxRateRow[sender]] / objective.cell.maxRate()[user];
        return price
                + (floorRow[sender] < 0
                        ? 0
                        : multipliers[floorRow[sender]] / Math.max(FeasibleSet.LEAST_RATE, rates[user]));
    }

    private double tasksPrice(int user) {
        double price = 0;
        for (int task : objective.tasksOf[user]) {
            price += multipliers[task] * perNat[task];
        }
        return price;
    }

    /** By user, as of the last solve. */
    double[] prices() {
        return Kernels.tabulate(objective.alone.length, this::tasksPrice);
    }

    double[] taskWeights() {
        return Arrays.copyOf(multipliers, taskRows.length);
    }

    private double budgetPrice() {
        return multipliers[taskRows.length];
    }
}
