package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import java.util.List;

/**
 * The allocations at which each sender's interference, over the noise, lies in a range.
 *
 * @param bound no allocation in the region has a lower log error
 */
record Region(double[] least, double[] most, double bound) {

    static Region whole(Senders senders, double bound) {
        double[] most = Kernels.tabulate(senders.count(), sender -> mostInterference(senders, sender));
        return new Region(new double[most.length], most, bound);
    }

    private static double mostInterference(Senders senders, int sender) {
        double[] heard = senders.heardBy(sender);
        double loudest = 0;
        double allAtCaps = 0;
        for (int other = 0; other < heard.length; other++) {
            loudest = Math.max(loudest, heard[other]);
            allAtCaps += heard[other] * senders.cap(other);
        }
        return Math.min(loudest, allAtCaps);
    }

    /** The range of ln(1 + interference), which bounds how much the relaxation can overstate the sender's rate. */
    double width(int sender) {
        return Math.log1p((most[sender] - least[sender]) / (1 + least[sender]));
    }

    /** Two regions, each with half of the sender's {@link #width}. */
    List<Region> halve(int sender, double newBound) {
        double cut = least[sender] + (1 + least[sender]) * Math.expm1(width(sender) / 2);
        double[] below = most.clone();
        double[] above = least.clone();
        below[sender] = cut;
        above[sender] = cut;
        return List.of(new Region(least, below, newBound), new Region(above, most, newBound));
    }
}
