package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.fading.Prices;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Seeks patterns under a budget or with several layers, where no knapsack is exact. It packs the known modes. When
 * that gives nothing new, it frees a few grants at a time, and seeks better groups among their users and the idle ones.
 */
final class PackingSearch {
    private static final int PATIENCE = 6;

    /** After a try in vain, each price is shaken by up to this share, to leave the packing's local optimum. */
    private static final double SHAKE = 0.05;

    private final Grants grants;
    private final ModePool pool;
    private final WorkBudget work;
    private final SplittableRandom random = new SplittableRandom(1);
    private int layersSurveyed = 1;

    PackingSearch(Grants grants, WorkBudget work) {
        this.grants = grants;
        this.work = work;
        pool = new ModePool(grants, work);
    }

    List<Pattern> above(double floor, Prices prices, int layers) {
        double[] perNat = prices.perNat();
        if (layers > layersSurveyed) {
            layersSurveyed = layers;
            for (int width : pool.widths()) {
                grow(width, perNat, layers, 0);
            }
        }
        for (int tries = 0; tries < PATIENCE && !work.exhausted(); tries++) {
            Packing packing = new Packing(grants, pool.groups(), tries < 2 ? perNat : shaken(perNat), work);
            Pattern pattern = packing.pattern();
            if (prices.worthOf(pattern) > floor) {
                return List.of(pattern);
            }
            if (layers > 1) {
                regroup(pattern, perNat, layers, packing.perBlock());
            }
        }
        return List.of();
    }

    private double[] shaken(double[] perNat) {
        return Arrays.stream(perNat)
                .map(price -> price * random.nextDouble(1 - SHAKE, 1 + SHAKE))
                .toArray();
    }

    private void regroup(Pattern pattern, double[] perNat, int layers, double perBlock) {
        List<Pattern> inUse = pattern.grants();
        double[] idle = perNat.clone();
        Arrays.stream(pattern.users()).forEach(user -> idle[user] = 0);
        for (Pattern grant : inUse) {
            double[] free = idle.clone();
            for (Pattern freed : List.of(grant, inUse.get(random.nextInt(inUse.size())))) {
                Arrays.stream(freed.users()).forEach(user -> free[user] = perNat[user]);
            }
            for (int width : pool.widths()) {
                if (width <= 2 * grant.width() && 2 * width >= grant.width()) {
                    grow(width, free, layers, perBlock);
                }
            }
        }
        for (int width : pool.widths()) {
            grow(width, idle, layers, perBlock);
        }
    }

    private void grow(int width, double[] perNat, int layers, double floorPerBlock) {
        if (!work.exhausted()) {
            pool.grow(width, grants.budgetBinds(layers) && random.nextBoolean(), perNat, layers, floorPerBlock);
        }
    }
}
