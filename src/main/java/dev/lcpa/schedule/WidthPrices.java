package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.schedule.pattern.WidthTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a grant of each width costs in time, where a slot limits both blocks and users. Only a ladder of widths, the
 * <i>knots</i>, have prices of their own. A grant between two knots counts as a mix of both, which keeps the programme
 * small and can only lower its least time.
 */
final class WidthPrices {

    /** With it, the bound on 273 blocks is within 0.002% of that with a price for each width. */
    private static final double KNOT_RATIO = 1.15;

    private final int blocks;
    private final int mostUsers;
    /** From 0 to the whole band. The first has no price. */
    private final int[] knots;
    /** For each width, the first knot that is at least as wide. */
    private final int[] knotAbove;

    private final WidthTable table = new WidthTable();

    WidthPrices(Grants grants) {
        blocks = grants.blocks();
        mostUsers = Math.min(grants.mostUsers(), blocks);
        knots = IntStream.iterate(
                        blocks, width -> width >= 0, width -> Math.min(width - 1, (int) Math.round(width / KNOT_RATIO)))
                .sorted()
                .toArray();
        knotAbove = IntStream.rangeClosed(0, blocks)
                .map(width -> Arrays.binarySearch(knots, width))
                .map(found -> found >= 0 ? found : -found - 1)
                .toArray();
    }

    int knotCount() {
        return knots.length - 1;
    }

    /** Adds so much time on a grant of this width to the knots' times, which stand from the offset on. */
    void count(int width, double time, double[] byKnot, int offset) {
        if (width > 0) {
            double above = partAbove(width);
            byKnot[offset + knotAbove[width] - 1] += above * time;
            if (above < 1) {
                byKnot[offset + knotAbove[width] - 2] += (1 - above) * time;
            }
        }
    }

    private double partAbove(int width) {
        int knot = knotAbove[width];
        return (double) (width - knots[knot - 1]) / (knots[knot] - knots[knot - 1]);
    }

    /** The price of each width, from those of the knots. */
    double[] byWidth(double[] byKnot, int offset) {
        return Kernels.tabulate(blocks + 1, width -> {
            int place = offset + knotAbove[width] - 1;
            return width <= 1
                    ? width * byKnot[offset]
                    : byKnot[place - 1] + partAbove(width) * (byKnot[place] - byKnot[place - 1]);
        });
    }

    static double priceOf(int[] slot, double[] byWidth) {
        return Kernels.sum(Kernels.gather(byWidth, slot));
    }

    /** For each knot, the widths of a slot that is filled with it. */
    List<int[]> evenSlots() {
        return Arrays.stream(knots, 1, knots.length)
                .mapToObj(width -> IntStream.generate(() -> width)
                        .limit(Math.min(mostUsers, blocks / width))
                        .toArray())
                .toList();
    }

    /**
     * For each knot, the dearest widths of a slot that has a grant of it, and those from the dearest on. In the dearest of
     * all, one grant at most lies between knots.
     */
    List<int[]> dearestSlots(double[] byWidth, WorkBudget work) {
        int[] anyWidth = IntStream.rangeClosed(1, blocks).toArray();
        int[] priced = Arrays.copyOfRange(knots, 1, knots.length);
        table.clear(blocks, 0);
        for (int grant = 1; grant < mostUsers; grant++) {
            int[] widths = grant == 1 ? anyWidth : priced;
            table.add(new WidthTable.Bid(widths, Kernels.gather(byWidth, widths)), work);
        }
        return Arrays.stream(priced)
                .mapToObj(width -> IntStream.concat(IntStream.of(width), Arrays.stream(table.widths(blocks - width)))
                        .toArray())
                .sorted(Comparator.comparingDouble(slot -> -priceOf(slot, byWidth)))
                .toList();
    }
}
