package dev.lcpa.schedule.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class KnapsackTest {
    /** Prices near each user's break-even make many choices nearly equal, as the master's last prices do. */
    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void itMatchesTheFullTableOfBlocksAndGrants(@ForAll long seed, @ForAll boolean shannon, @ForAll boolean nearTies) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Cell drawn = NrCells.draw(
                seed, random.nextInt(1, 90), Receiver.MRC, shannon ? RateModel.SHANNON : TestCells.unevenTable(random));
        Link link = drawn.link()
                .withTotalPowerWatts(Link.NO_BUDGET)
                .withResourceBlocks(random.nextInt(1, 60))
                .withNoisePowerWatts(drawn.link().noisePowerWatts() * Units.dbToRatio(random.nextDouble(30)));
        Grants grants = new Grants(new ScaledCell(drawn.withLink(link)), random.nextInt(1, 30));
        double[] prices = new double[drawn.userCount()];
        Arrays.setAll(
                prices,
                user -> nearTies
                        ? random.nextInt(100, 103) / (1e-9 + grants.curve(user).slopeAfter(0))
                        : random.nextInt(4));
        double best = byFullTable(grants, prices);

        Knapsack knapsack =
                new Knapsack(grants, prices, new WidthTable(), new WorkBudget(() -> false, 1000)).solve(0, 0);
        int[] widths = knapsack.widths();

        assertThat(IntStream.range(0, widths.length)
                        .mapToDouble(user -> prices[user] * grants.curve(user).rate(widths[user]))
                        .sum())
                .isCloseTo(best, within(2e-8 * best));
        assertThat(knapsack.bound()).isBetween(best * (1 - 1e-11), best * (1 + 1e-7));
        assertThat(Arrays.stream(widths).sum()).isLessThanOrEqualTo(grants.blocks());
        assertThat(Arrays.stream(widths).filter(width -> width > 0).count()).isLessThanOrEqualTo(grants.mostUsers());
    }

    private static double byFullTable(Grants grants, double[] prices) {
        double[][] worth = new double[grants.mostUsers() + 1][grants.blocks() + 1];
        for (int user = 0; user < prices.length; user++) {
            for (int users = grants.mostUsers(); users > 0; users--) {
                for (int blocks = 1; blocks <= grants.blocks(); blocks++) {
                    for (int width = 1; width <= blocks; width++) {
                        worth[users][blocks] = Math.max(
                                worth[users][blocks],
                                worth[users - 1][blocks - width]
                                        + prices[user] * grants.curve(user).rate(width));
                    }
                }
            }
        }
        return worth[grants.mostUsers()][grants.blocks()];
    }
}
