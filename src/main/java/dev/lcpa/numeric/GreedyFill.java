package dev.lcpa.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Gives the worst task that can still gain the step that yields it most, until none can. */
public final class GreedyFill {

    /** The next step up at each place. */
    public interface Raises {

        /** What it gives the task for its cost; 0 if there is none. It may rise only by a raise of that place. */
        double yieldOf(int place, int task);

        /** Takes the step whose yield was just asked for, or rules it out. */
        void raise(int place);
    }

    /** An old yield is an upper bound, so only the highest need be worked out again. */
    private record Offer(int place, double yielded) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            return Double.compare(other.yielded, yielded);
        }
    }

    private GreedyFill() {}

    public static void run(Raises raises, int[][] placesOfTask, Supplier<double[]> logErrors, BooleanSupplier done) {
        List<Queue<Offer>> offers = new ArrayList<>();
        for (int[] places : placesOfTask) {
            Queue<Offer> queue = new PriorityQueue<>();
            for (int place : places) {
                double yielded = raises.yieldOf(place, offers.size());
                if (yielded > 0) {
                    queue.add(new Offer(place, yielded));
                }
            }
            offers.add(queue);
        }
        while (!done.getAsBoolean()) {
            int worst = Leximin.worstAmong(
                    logErrors.get(), task -> !offers.get(task).isEmpty());
            if (worst < 0) {
                return;
            }
            Queue<Offer> queue = offers.get(worst);
            int place = queue.remove().place();
            double yielded = raises.yieldOf(place, worst);
            if (yielded > 0) {
                if (queue.isEmpty() || yielded >= queue.element().yielded()) {
                    raises.raise(place);
                }
                queue.add(new Offer(place, yielded));
            }
        }
    }
}
