package dev.lcpa.solver.internal.mcs;

import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Raises the worst task that can still gain, by the step that costs least for each nat, until none can. */
final class GreedyFill {

    /** An uneven table can have a poor step before a good one. */
    private static final int LOOKAHEAD = 4;

    /** A step up, and its price for each nat. Prices only rise as the cell fills, so an old one is a lower bound. */
    private record Raise(int sender, int step, double pricePerNat) {}

    private final McsCell mcs;
    private final LeastPowers powers;

    /** The highest step that is not yet known to be out of each sender's reach. */
    private final int[] reach;

    private GreedyFill(McsCell mcs, LeastPowers powers) {
        this.mcs = mcs;
        this.powers = powers;
        reach = mcs.highest.clone();
    }

    static void run(McsCell mcs, LeastPowers powers, WorkBudget work) {
        new GreedyFill(mcs, powers).run(work);
    }

    private void run(WorkBudget work) {
        List<PriorityQueue<Raise>> queues = new ArrayList<>();
        for (int[] senders : mcs.sendersOf) {
            queues.add(new PriorityQueue<>(Comparator.comparingDouble(Raise::pricePerNat)));
            for (int sender : senders) {
                enqueue(sender, queues.get(queues.size() - 1));
            }
        }
        double[] nats = mcs.taskNats(powers.steps());
        double[] logErrors = mcs.logErrors(powers.steps());
        while (!work.outOfTime()) {
            int worst = Leximin.worstAmong(logErrors, task -> !queues.get(task).isEmpty());
            if (worst < 0) {
                return;
            }
            int sender = queues.get(worst).remove().sender();
            double gained = raiseIfCheapest(sender, queues.get(worst).peek());
            enqueue(sender, queues.get(worst));
            for (int i = 0; gained > 0 && i < mcs.tasksOf[sender].length; i++) {
                int task = mcs.tasksOf[sender][i];
                nats[task] += gained;
                logErrors[task] = mcs.tasks[task].logError(nats[task]);
            }
        }
    }

    /** Returns the nats gained. */
    private double raiseIfCheapest(int sender, @Nullable Raise rival) {
        Raise raise = cheapestRaise(sender);
        if (raise == null || (rival != null && raise.pricePerNat() > rival.pricePerNat())) {
            return 0;
        }
        double gain = gainOf(sender, raise.step());
        powers.price(sender, raise.step());
        if (powers.moveIfItFits()) {
            return gain;
        }
        reach[sender] = raise.step() - 1;
        return 0;
    }

    private void enqueue(int sender, PriorityQueue<Raise> queue) {
        Raise raise = cheapestRaise(sender);
        if (raise != null) {
            queue.add(raise);
        }
    }

    private @Nullable Raise cheapestRaise(int sender) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int step = powers.step(sender) + 1;
                step <= Math.min(reach[sender], powers.step(sender) + LOOKAHEAD);
                step++) {
            double pricePerNat = powers.price(sender, step) / gainOf(sender, step);
            if (pricePerNat < least) {
                least = pricePerNat;
                best = step;
            }
        }
        return best == 0 ? null : new Raise(sender, best, least);
    }

    private double gainOf(int sender, int step) {
        return mcs.nats(sender, step) - mcs.nats(sender, powers.step(sender));
    }
}
