package dev.lcpa.solver.mcs;

import dev.lcpa.numeric.GreedyFill;
import dev.lcpa.numeric.TaskErrors;
import dev.lcpa.numeric.WorkBudget;
import java.util.stream.IntStream;

/** Spends the power that is left, each time on the step that is worth most for the load that it adds. */
class StepRaises implements GreedyFill.Raises {

    /** An uneven table can have a poor step before a good one. */
    private static final int LOOKAHEAD = 4;

    @FunctionalInterface
    interface Worth {
        double of(int sender, int step);
    }

    private final LeastPowers powers;
    private final Worth worth;

    /** The highest step that is not yet known to be too high for each sender. */
    private final int[] highestSteps;

    private int chosen;

    /** It takes over the array. */
    StepRaises(LeastPowers powers, Worth worth, int[] highestSteps) {
        this.powers = powers;
        this.worth = worth;
        this.highestSteps = highestSteps;
    }

    /** For the worst task first. */
    static void fill(McsCell mcs, LeastPowers powers, WorkBudget work) {
        TaskErrors errors = mcs.errorsAt(powers.steps());
        StepRaises raises = new StepRaises(powers, mcs::nats, mcs.highest.clone()) {
            @Override
            public void raise(int sender) {
                double before = mcs.nats(sender, powers.step(sender));
                super.raise(sender);
                errors.change(mcs.tasksOf[sender], before, mcs.nats(sender, powers.step(sender)));
            }
        };
        GreedyFill.run(raises, mcs.sendersOf, errors::logErrors, work::outOfTime);
    }

    /** For the largest sum of worths. */
    void fill(WorkBudget work) {
        int[][] everyone = {IntStream.range(0, highestSteps.length).toArray()};
        GreedyFill.run(this, everyone, () -> new double[1], work::outOfTime);
    }

    @Override
    public double yieldOf(int sender, int task) {
        int now = powers.step(sender);
        double most = 0;
        for (int step = now + 1; step <= Math.min(highestSteps[sender], now + LOOKAHEAD); step++) {
            double perLoad = (worth.of(sender, step) - worth.of(sender, now)) / powers.price(sender, step);
            if (perLoad > most) {
                most = perLoad;
                chosen = step;
            }
        }
        return most;
    }

    @Override
    public void raise(int sender) {
        if (!powers.moveIfItFits(sender, chosen)) {
            highestSteps[sender] = chosen - 1;
        }
    }
}
