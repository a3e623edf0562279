package dev.lcpa.pdcch.internal.grid;

import dev.lcpa.numeric.WorkBudget;
import java.util.SplittableRandom;

/**
 * With an MCS table the cost is flat between thresholds, and a descent stalls: one sender gains only after several
 * others have come down. Simulated annealing walks across those flats.
 */
final class GridAnnealing {

    private static final long SEED = 1;
    private static final int ROUNDS = 4;
    private static final long WORK_A_ROUND = 100_000;
    private static final int LONGEST_MOVE = 3;

    /** One move in so many goes to any power, which is how a sender starts or stops. */
    private static final int MOVES_A_JUMP = 6;

    /** In log error, for a single sender; each of several matters less. */
    private static final double FIRST_TEMPERATURE = 0.15;

    private static final double COOLING = 20;

    private static final int CUT_A_ROUND = 3;

    private GridAnnealing() {}

    /** Lowers each sender that does not serve the worst task, so that a round can start beyond the widest flat. */
    private static void quietenOthers(GridPoint point, PowerGrid[] grids, int cut) {
        int[] indices = point.indices();
        for (int sender = 0; sender < grids.length; sender++) {
            indices[sender] = point.isNeedy(sender) ? indices[sender] : Math.max(PowerGrid.OFF, indices[sender] - cut);
        }
        point.moveTo(indices);
    }

    /** Leaves the point at the best indices that it passed, within the budget. */
    static void run(GridPoint point, PowerGrid[] grids, WorkBudget work) {
        SplittableRandom random = new SplittableRandom(SEED);
        int[] best = point.indices();
        double leastCost = point.cost();
        for (int round = 0; round < ROUNDS; round++) {
            quietenOthers(point, grids, CUT_A_ROUND * round);
            long start = work.spent();
            work.allow(WORK_A_ROUND);
            while (!work.exhausted()) {
                double temperature = FIRST_TEMPERATURE
                        / grids.length
                        * Math.pow(COOLING, (double) (start - work.spent()) / WORK_A_ROUND);
                int sender = random.nextInt(grids.length);
                int index = random.nextInt(MOVES_A_JUMP) == 0
                        ? random.nextInt(PowerGrid.OFF, grids[sender].top() + 1)
                        : point.index(sender) + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(LONGEST_MOVE));
                work.spend(1);
                if (index >= PowerGrid.OFF
                        && index <= grids[sender].top()
                        && point.extraWattsAt(sender, index) <= point.spareWatts()
                        && point.costAt(sender, index) - point.cost() < temperature * random.nextExponential()) {
                    point.move(sender, index);
                    if (point.cost() < leastCost) {
                        leastCost = point.cost();
                        best = point.indices();
                    }
                }
            }
            point.moveTo(best);
        }
    }
}
