package dev.lcpa.schedule.internal.quota;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.numeric.internal.Annealing;
import dev.lcpa.numeric.internal.GreedyFill;
import dev.lcpa.numeric.internal.Score;
import dev.lcpa.solver.internal.seam.FloorRefusals;
import dev.lcpa.solver.internal.seam.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The whole percentages with the least worst error. More blocks can lower a rate, through the MCS, so it always gives
 * the worst task the next percentage that helps. Where no task has users in several slices, that is exact: no slice ever
 * gets more than it needs to come below the worst error. Otherwise {@link Annealing} then trades between the slices.
 */
public final class PercentSearch implements GreedyFill.Raises {

    /** In a round. */
    private static final int MOVES_FOR_EACH_SLICE = 800;

    private static final long WORK = 1_000_000;

    private final Cell cell;
    private final Percents percents;
    private final int[] least;
    private final Progress progress;

    /** The percentage whose yield was last asked for. */
    private int next;

    /** @throws dev.lcpa.solver.InfeasibleBoundsException if no percentages meet every {@code minSamples} */
    public PercentSearch(Cell cell, List<SliceRates> slices, int minPercent, Progress progress) {
        this.cell = cell;
        this.progress = progress;
        percents = new Percents(cell, slices, minPercent, progress.work());
        BitSet placed = new BitSet();
        slices.forEach(slice -> Arrays.stream(slice.users).forEach(placed::set));
        FloorRefusals refusals = new FloorRefusals(cell, false);
        refusals.refuse(
                user -> !placed.get(user) || !cell.servesATask(user),
                "a user in no task or no slice sends nothing. Add it to one, or drop its minSamples");
        least = new int[slices.size()];
        for (int slice = 0; slice < least.length; slice++) {
            while (least[slice] <= 100 && !percents.isEnough(slice, least[slice])) {
                least[slice]++;
            }
            if (least[slice] > 100) {
                int[] users = slices.get(slice).users;
                refusals.refuse(
                        user -> Arrays.stream(users).anyMatch(member -> member == user),
                        "no percentage of the band gives their slice enough. Lengthen the duration, split the slice, or lower minSamples");
            }
            percents.set(slice, least[slice]);
        }
        if (percents.spare() < 0) {
            refusals.refuse(
                    user -> true,
                    "the slices would need %s%% of the band. Lengthen the duration, or lower minSamples or minPercent"
                            .formatted(100 - percents.spare()));
        }
    }

    private boolean isExact() {
        return Arrays.stream(percents.slicesOf).allMatch(slices -> slices.length <= 1);
    }

    public int[] solve() {
        // A step for one task can make another step of the same slice help again.
        for (int spare = -1; spare != percents.spare(); ) {
            spare = percents.spare();
            GreedyFill.run(this, percents.slicesOf, percents.errors::logErrors, () -> percents.spare() == 0);
        }
        progress.completedAt(this::worstLogError);
        if (!isExact() && !progress.mustStop()) {
            Annealing.run(percents, MOVES_FOR_EACH_SLICE * least.length, WORK);
            progress.completedAt(this::worstLogError);
        }
        return percents.steps();
    }

    private double worstLogError() {
        return Arrays.stream(percents.errors.logErrors()).max().orElseThrow();
    }

    /** After {@link #solve}: no percentages have a smaller worst log error. */
    public double logBound() {
        if (isExact()) {
            return worstLogError();
        }
        int spare = 100 - Arrays.stream(least).sum();
        return IntStream.range(0, cell.taskCount())
                .mapToDouble(task -> Delivery.logErrorAt(cell, task, mostNats(task, spare)))
                .max()
                .orElseThrow();
    }

    /** What the task would get if all the spare percentages went to its slices, in the way that suits it best. */
    private double mostNats(int task, int spare) {
        double[] most = new double[spare + 1];
        for (int slice : percents.slicesOf[task]) {
            for (int given = spare; given >= 0; given--) {
                double best = 0;
                for (int own = 0; own <= given; own++) {
                    best = Math.max(best, most[given - own] + percents.nats(slice, task, least[slice] + own));
                }
                most[given] = best;
            }
        }
        return most[spare];
    }

    /** For each percent, of the slice's next percentage that helps. */
    @Override
    public double yieldOf(int slice, int task) {
        int now = percents.step(slice);
        Score toBeat = percents.score();
        for (next = now + 1; next <= now + percents.spare(); next++) {
            double gain = percents.nats(slice, task, next) - percents.nats(slice, task, now);
            percents.set(slice, next);
            boolean helps = gain > 0
                    && percents.isEnough(slice, next)
                    && percents.score().beats(toBeat);
            percents.set(slice, now);
            if (helps) {
                return gain / (next - now);
            }
        }
        return 0;
    }

    @Override
    public void raise(int slice) {
        percents.set(slice, next);
    }
}
