package dev.lcpa.schedule.internal.quota;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.seam.FloorRefusals;
import dev.lcpa.solver.internal.seam.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The whole percentages with the least worst error. More blocks can lower a rate, through the MCS, so it always gives
 * the worst task the next percentage that helps. Where no task has users in several slices, that is exact: no slice ever
 * gets more than it needs to come below the worst error. Otherwise a local search then trades between pairs of slices.
 */
public final class PercentSearch {
    /** A slice that gives way is also tried this much lower than it must be, to get past a dip in its rates. */
    private static final int LOOKAHEAD = 2;

    /** A unit takes about 20 ns. */
    private static final long WORK = 1_000_000;

    private static final int PATIENCE = 12;

    private final Cell cell;
    private final Percents percents;
    private final int[] least;
    private final Progress progress;
    private final WorkBudget work;

    /** @throws dev.lcpa.solver.InfeasibleBoundsException if no percentages meet every {@code minSamples} */
    public PercentSearch(Cell cell, List<SliceRates> slices, int minPercent, Progress progress) {
        this.cell = cell;
        this.progress = progress;
        work = progress.work();
        percents = new Percents(cell, slices);
        BitSet placed = new BitSet();
        slices.forEach(slice -> Arrays.stream(slice.users).forEach(placed::set));
        FloorRefusals refusals = new FloorRefusals(cell, false);
        refusals.refuse(
                user -> !placed.get(user) || !cell.servesATask(user),
                "a user in no task or no slice sends nothing. Add it to one, or drop its minSamples");
        least = new int[slices.size()];
        for (int slice = 0; slice < least.length; slice++) {
            least[slice] = minPercent;
            while (least[slice] <= 100 && !percents.meetsTheFloors(slice, least[slice])) {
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
        return IntStream.range(0, cell.taskCount()).allMatch(task -> percents.slicesOf(task).length <= 1);
    }

    public int[] solve() {
        fill();
        progress.completedAt(percents::worstLogError);
        return isExact() ? percents.all() : trade();
    }

    /** After {@link #solve}: no percentages have a smaller worst log error. */
    public double logBound() {
        if (isExact()) {
            return percents.worstLogError();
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
        for (int slice : percents.slicesOf(task)) {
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

    /** Serves the worst task that can still gain, until none can. */
    private void fill() {
        boolean[] stuck = new boolean[cell.taskCount()];
        while (percents.spare() > 0) {
            double[] logErrors = percents.logErrors();
            int worst = Leximin.worstAmong(logErrors, task -> !stuck[task]);
            if (worst < 0) {
                return;
            }
            stuck[worst] = !raiseFor(worst, logErrors);
        }
    }

    /** Of its slices' next percentages that help, it takes the one that gains most for each percent. */
    private boolean raiseFor(int task, double[] logErrors) {
        int chosen = -1;
        int chosenPercent = 0;
        double bestYield = 0;
        for (int slice : percents.slicesOf(task)) {
            int now = percents.of(slice);
            for (int next = now + 1; next <= now + percents.spare(); next++) {
                double gain = percents.nats(slice, task, next) - percents.nats(slice, task, now);
                if (gain > 0 && helps(slice, next, logErrors)) {
                    if (gain / (next - now) > bestYield) {
                        chosen = slice;
                        chosenPercent = next;
                        bestYield = gain / (next - now);
                    }
                    break;
                }
            }
        }
        if (chosen >= 0) {
            percents.set(chosen, chosenPercent);
        }
        return chosen >= 0;
    }

    private boolean helps(int slice, int percent, double[] toBeat) {
        int now = percents.of(slice);
        percents.set(slice, percent);
        boolean better = percents.meetsTheFloors(slice, percent) && percents.beats(toBeat);
        percents.set(slice, now);
        work.spend(8L * toBeat.length);
        return better;
    }

    /** Descends from the filled percentages, and then from some with one slice set at random. */
    private int[] trade() {
        SplittableRandom random = new SplittableRandom(1);
        int[] best = percents.all();
        double[] bestErrors = percents.logErrors();
        work.allow(WORK);
        for (int inVain = 0; inVain < PATIENCE && !work.exhausted() && !progress.mustStop(); inVain++) {
            descend();
            if (percents.beats(bestErrors)) {
                best = percents.all();
                bestErrors = percents.logErrors();
                progress.completedAt(percents::worstLogError);
                inVain = 0;
            }
            IntStream.range(0, least.length).forEach(slice -> percents.set(slice, least[slice]));
            int slice = random.nextInt(least.length);
            int percent = least[slice] + random.nextInt(percents.spare() + 1);
            percents.set(slice, percents.meetsTheFloors(slice, percent) ? percent : least[slice]);
            fill();
        }
        return best;
    }

    private void descend() {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int giver = 0; giver < least.length; giver++) {
                for (int taker = 0; taker < least.length && !work.exhausted(); taker++) {
                    moved |= giver != taker && transfer(giver, taker);
                }
            }
        }
    }

    /** Makes the best move of any size from one slice to another, and returns whether there was one. */
    private boolean transfer(int giver, int taker) {
        int had = percents.of(giver);
        int got = percents.of(taker);
        int together = had + got + percents.spare();
        int[] best = {had, got};
        double[] toBeat = percents.logErrors();
        for (int kept = had; kept >= least[giver]; kept--) {
            percents.set(giver, kept);
            int lowest = kept == had ? got + 1 : Math.max(got, together - kept - LOOKAHEAD);
            for (int taken = lowest; taken <= together - kept && percents.meetsTheFloors(giver, kept); taken++) {
                percents.set(taker, taken);
                if (percents.meetsTheFloors(taker, taken) && percents.beats(toBeat)) {
                    best = new int[] {kept, taken};
                    toBeat = percents.logErrors();
                }
                work.spend(4L * toBeat.length);
            }
        }
        percents.set(giver, best[0]);
        percents.set(taker, best[1]);
        return best[0] != had || best[1] != got;
    }
}
