package dev.lcpa.numeric;

import dev.lcpa.cell.Membership;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** So many units to deal among places that each feed some tasks, by a table of nats. */
final class Shares extends Steps implements GreedyFill.Raises {
    static final int UNITS = 12;
    static final int PLACES = 4;

    final TaskErrors errors;
    final int[][] placesOf;
    private final int[][] tasksOf;
    private final double[][] nats = new double[PLACES][UNITS + 1];
    private int spare = UNITS;

    /** If it is uneven, places feed two tasks each, and one more unit may bring fewer nats. */
    Shares(long seed, boolean uneven, WorkBudget work) {
        super(PLACES, 0, work);
        Random random = new Random(seed);
        double[] scales = random.doubles(PLACES, 0, 1).toArray();
        errors = new TaskErrors(PLACES, (task, sum) -> scales[task] - Math.log1p(sum), 1000);
        tasksOf = IntStream.range(0, PLACES)
                .mapToObj(place -> uneven ? new int[] {place, (place + 1) % PLACES} : new int[] {place})
                .toArray(int[][]::new);
        placesOf = Membership.tasksOfUsers(PLACES, PLACES, place -> tasksOf[place]);
        for (double[] row : nats) {
            for (int units = 1; units <= UNITS; units++) {
                row[units] = Math.max(0, row[units - 1] + random.nextDouble(uneven ? -0.5 : 0.1, 1));
            }
        }
    }

    int spare() {
        return spare;
    }

    /** Of all ways to deal the units among the places from this one on. */
    Score bestFrom(int place) {
        Score best = score();
        for (int units = 0, most = spare; place < PLACES && units <= most; units++) {
            set(place, units);
            Score found = bestFrom(place + 1);
            best = found.beats(best) ? found : best;
            set(place, 0);
        }
        return best;
    }

    @Override
    public Score score() {
        return new Score(0, errors.logErrors());
    }

    @Override
    protected void changed(int place, int from, int to) {
        spare -= to - from;
        errors.change(tasksOf[place], nats[place][from], nats[place][to]);
    }

    /** It often asks for more than there is. */
    @Override
    protected boolean move(SplittableRandom random) {
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            set(random.nextInt(PLACES), random.nextInt(1 + random.nextInt(UNITS + 1)));
        }
        return spare >= 0;
    }

    @Override
    public double yieldOf(int place, int task) {
        return spare == 0 ? 0 : nats[place][step(place) + 1] - nats[place][step(place)];
    }

    @Override
    public void raise(int place) {
        set(place, step(place) + 1);
    }
}
