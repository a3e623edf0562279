package dev.lcpa.solver.mcs;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.SenderIndex;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.TaskErrors;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.scaled.SingleUserBounds;
import dev.lcpa.solver.search.Filters;
import dev.lcpa.solver.search.SinrTargets;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some users of a cell with an MCS table, called senders and numbered from 0, and the steps that each may take. */
final class McsCell {

    /** The share by which an SINR clears its threshold: the first of these that the budget and the caps allow. */
    private static final double[] CLEARANCES = {1e-6, 1e-9, 0};

    private static final int RESERVES = 2;

    final ScaledCell cell;
    final McsTable table;
    final int[] users;
    final double[] cap;

    /** The step that meets each sender's {@code minSamples}. */
    final int[] lowest;

    /** The last step that it has use for, and could reach alone. */
    final int[] highest;

    final ScaledTask[] tasks;

    final int[][] sendersOf;
    final int[][] tasksOf;

    private final SingleUserBounds bounds;
    private final double[] maxRate;

    /** Takes the chosen users that can send and would help a task, and all that must send. */
    McsCell(SingleUserBounds bounds, McsTable table, IntPredicate chosen) {
        this.bounds = bounds;
        this.table = table;
        cell = bounds.cell;
        tasks = bounds.tasks;
        users = IntStream.range(0, cell.userCount())
                .filter(user -> bounds.hasFloor(user) || (bounds.isWanted(user) && chosen.test(user)))
                .toArray();
        cap = Kernels.gather(cell.cap(), users);
        maxRate = Kernels.gather(cell.maxRate(), users);
        lowest = Arrays.stream(users)
                .map(user -> table.stepFor(cell.minRate()[user]))
                .toArray();
        highest = Arrays.stream(users)
                .map(user -> table.stepFor(Math.min(cell.maxRate()[user], bounds.alone[user])))
                .toArray();
        SenderIndex index = SenderIndex.of(users, bounds.tasksOf, tasks.length);
        tasksOf = index.tasksOf();
        sendersOf = index.sendersOf();
    }

    McsCell(ScaledCell cell, McsTable table) {
        this(new SingleUserBounds(cell), table, user -> true);
    }

    /** The senders that have a share here, and for each task the few silent ones that would be heard best. */
    McsCell shortlist(double[] shares) {
        ScaledCell filters = cell.at(shares);
        double[] noise = Kernels.filled(shares.length, 1);
        for (int user : filters.hasInterference() ? Kernels.positivePlaces(shares) : new int[0]) {
            Kernels.axpy(shares[user], filters.causedBy(user), noise, noise.length);
        }
        double[] promise = new double[shares.length];
        for (int user : users) {
            promise[user] = shares[user] > 0 ? -1 : filters.gain()[user] * cell.cap()[user] / noise[user];
        }
        for (int[] senders : sendersOf) {
            for (int reserve = 0; reserve < RESERVES && senders.length > 0; reserve++) {
                int best = users[senders[0]];
                for (int sender : senders) {
                    best = promise[users[sender]] > promise[best] ? users[sender] : best;
                }
                promise[best] = -1;
            }
        }
        return new McsCell(bounds, table, user -> promise[user] < 0);
    }

    int count() {
        return users.length;
    }

    boolean hasOneSenderATask() {
        return Arrays.stream(sendersOf).allMatch(senders -> senders.length <= 1);
    }

    /** What the sender's tasks get of a step, since it stops at its {@code maxSamples}. */
    double nats(int sender, int step) {
        double rate = table.stepRate(step);
        return rate < maxRate[sender] ? rate : maxRate[sender];
    }

    /** The lowest step that gives these nats; above the sender's highest if none does. */
    int stepFor(int sender, double nats) {
        return nats > nats(sender, highest[sender]) * (1 + 1e-12) ? highest[sender] + 1 : table.stepFor(nats);
    }

    double[] taskNats(int[] steps) {
        double[] nats = new double[tasks.length];
        for (int sender = 0; sender < steps.length; sender++) {
            for (int task : tasksOf[sender]) {
                nats[task] += nats(sender, steps[sender]);
            }
        }
        return nats;
    }

    TaskErrors errorsAt(int[] steps) {
        TaskErrors errors = bounds.errors();
        for (int sender = 0; sender < steps.length; sender++) {
            errors.change(tasksOf[sender], 0, nats(sender, steps[sender]));
        }
        return errors;
    }

    double[] logErrors(int[] steps) {
        double[] values = taskNats(steps);
        Arrays.setAll(values, task -> tasks[task].logError(values[task]));
        return values;
    }

    /** Whether the worst task is better off, or else the next worst, and so on. */
    boolean isBetter(int[] steps, int[] others) {
        return Leximin.isBetter(logErrors(steps), logErrors(others), 1e-12);
    }

    /** The steps that feasible shares reach. They need no more than those shares. */
    int[] stepsAt(double[] shares) {
        double[] sinrs = cell.sinrs(shares);
        int[] steps = new int[count()];
        Arrays.setAll(
                steps,
                sender -> Math.max(lowest[sender], Math.min(table.stepAt(sinrs[users[sender]]), highest[sender])));
        return steps;
    }

    /** The least shares, by user, that clear these steps by a hair; null if they do not fit or it was stopped. */
    double @Nullable [] sharesFor(int[] steps, BooleanSupplier stop) {
        for (double clearance : CLEARANCES) {
            double[] shares = leastShares(steps, clearance, stop);
            if (shares != null) {
                return shares;
            }
        }
        return null;
    }

    double @Nullable [] leastShares(int[] steps, double clearance, BooleanSupplier stop) {
        double[] targets = new double[cell.userCount()];
        for (int sender = 0; sender < steps.length; sender++) {
            targets[users[sender]] = table.threshold(steps[sender]) * (1 + clearance);
        }
        int[] sending = Kernels.positivePlaces(targets);
        double[] shares = new double[targets.length];
        return Filters.meet(cell, sending, targets, shares, stop) == SinrTargets.Feasibility.SOLVED
                        && cell.load(shares) <= ScaledCell.LARGEST_LOAD
                ? shares
                : null;
    }
}
