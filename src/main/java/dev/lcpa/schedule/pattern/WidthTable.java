package dev.lcpa.schedule.pattern;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Dynamic programming over grants: the highest worth within each number of blocks and of users, as the bidders come one
 * after another and each gets at most one of its widths. It keeps its arrays from one use to the next.
 */
public final class WidthTable {

    /** The widths that one bidder could use, and what each is worth. */
    public record Bid(int[] widths, double[] worths) {}

    private final List<Bid> bids = new ArrayList<>();
    /** After each number of bids, from none. The place of b blocks and u users is b·stride + u. */
    private final List<double[]> layers = new ArrayList<>();

    private double[] withOneUserLess = {};
    private double[] shifted = {};
    private int stride;
    private int size;

    /** Starts again with no bids. With 0 users, their number is not limited. */
    public void clear(int blocks, int users) {
        bids.clear();
        stride = users + 1;
        size = (blocks + 1) * stride;
        if (shifted.length < size) {
            shifted = new double[size];
            withOneUserLess = new double[size];
        }
        Arrays.fill(layer(0), 0, size, 0);
    }

    private double[] layer(int number) {
        if (number == layers.size()) {
            layers.add(new double[size]);
        } else if (layers.get(number).length < size) {
            layers.set(number, new double[size]);
        }
        return layers.get(number);
    }

    public void add(Bid bid, WorkBudget work) {
        double[] before = layer(bids.size());
        bids.add(bid);
        double[] after = layer(bids.size());
        System.arraycopy(before, 0, after, 0, size);
        double[] source = stride == 1 ? before : withOneUserLess(before);
        for (int i = 0; i < bid.widths().length; i++) {
            // HotSpot makes vector code of the loop only if both arrays have the same index.
            int offset = Math.min(size, bid.widths()[i] * stride);
            System.arraycopy(source, 0, shifted, offset, size - offset);
            Kernels.raiseTo(shifted, bid.worths()[i], after, offset, size);
        }
        work.spend(1 + (bid.widths().length + 1L) * size / 48);
    }

    private double[] withOneUserLess(double[] layer) {
        System.arraycopy(layer, 0, withOneUserLess, 1, size - 1);
        for (int noUsers = 0; noUsers < size; noUsers += stride) {
            withOneUserLess[noUsers] = Double.NEGATIVE_INFINITY;
        }
        return withOneUserLess;
    }

    /** Of the best choice within so many blocks. */
    public double worth(int blocks) {
        return layers.get(bids.size())[(blocks + 1) * stride - 1];
    }

    /** Each bidder's width in that choice, or 0. */
    public int[] widths(int blocks) {
        int[] widths = new int[bids.size()];
        int place = (blocks + 1) * stride - 1;
        for (int bidder = widths.length - 1; bidder >= 0; bidder--) {
            double[] before = layers.get(bidder);
            double worth = layers.get(bidder + 1)[place];
            Bid bid = bids.get(bidder);
            for (int i = 0; widths[bidder] == 0 && before[place] < worth; i++) {
                int from = place - bid.widths()[i] * stride - Math.min(1, stride - 1);
                if (from >= 0 && before[from] + bid.worths()[i] == worth) {
                    widths[bidder] = bid.widths()[i];
                    place = from;
                }
            }
        }
        return widths;
    }
}
