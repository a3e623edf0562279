package dev.lcpa.solver.mcs;

import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.search.Move;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves that give one sender of the worst task one more step, after all other tasks have made room at once. */
final class Raises {

    /** Keeps rounding from taking a sender below its new step. */
    private static final double CLEARANCE = 1e-9;

    private Raises() {}

    /** If the others' surplus is not enough, they go down to their lowest, and the descent must find them another way. */
    static Stream<Move> of(McsCell mcs, int[] steps, int worst, WorkBudget work) {
        int[] lean = withoutSurplus(mcs, steps, mcs.logErrors(steps)[worst]);
        int[] bare = mcs.lowest.clone();
        Arrays.stream(mcs.sendersOf[worst]).forEach(sender -> bare[sender] = steps[sender]);
        return Arrays.stream(mcs.sendersOf[worst])
                .filter(sender -> steps[sender] < mcs.highest[sender])
                .mapToObj(sender -> raised(mcs, lean, sender, work).or(() -> raised(mcs, bare, sender, work)))
                .flatMap(Optional::stream);
    }

    /** Lowers the senders in turn, for as long as their tasks stay below the log error. */
    private static int[] withoutSurplus(McsCell mcs, int[] steps, double logError) {
        int[] lean = steps.clone();
        double[] surplus = mcs.taskNats(steps);
        Arrays.setAll(surplus, task -> surplus[task] - Math.max(0, mcs.tasks[task].natsNeeded(logError)));
        for (boolean lowered = true; lowered; ) {
            lowered = false;
            for (int sender = 0; sender < lean.length; sender++) {
                if (lean[sender] > mcs.lowest[sender]) {
                    double loss = mcs.nats(sender, lean[sender]) - mcs.nats(sender, lean[sender] - 1);
                    if (Arrays.stream(mcs.tasksOf[sender]).allMatch(task -> loss <= surplus[task])) {
                        Arrays.stream(mcs.tasksOf[sender]).forEach(task -> surplus[task] -= loss);
                        lean[sender]--;
                        lowered = true;
                    }
                }
            }
        }
        return lean;
    }

    /** Empty if no shares reach those steps. */
    private static Optional<Move> raised(McsCell mcs, int[] from, int sender, WorkBudget work) {
        int[] steps = from.clone();
        steps[sender]++;
        return Optional.ofNullable(mcs.leastShares(steps, CLEARANCE, work::outOfTime))
                .map(shares -> new Move(shares, true));
    }
}
