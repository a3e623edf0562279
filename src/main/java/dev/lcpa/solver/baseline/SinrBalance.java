package dev.lcpa.solver.baseline;

import dev.lcpa.numeric.Boundary;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Filters;
import dev.lcpa.solver.search.SinrTargets;
import java.util.Arrays;

/**
 * A bracket on the largest SINR that all senders can have at once. At any shares that use the whole budget or a whole
 * cap, it lies between the least and the largest SINR (Collatz-Wielandt).
 */
final class SinrBalance {

    private final ScaledCell cell;
    private final int[] users;
    private double[] current;
    private double[] sinr = {};
    private double[] best;
    private double low;
    private double high = Double.POSITIVE_INFINITY;

    /** The senders are the users that have a share at the start. */
    SinrBalance(ScaledCell cell, double[] start) {
        this.cell = cell;
        users = Kernels.positivePlaces(start);
        current = start.clone();
        best = start;
        measure();
    }

    /** The shares with the largest least SINR so far. */
    double[] best() {
        return best;
    }

    boolean isWithin(double tolerance) {
        return high <= low * (1 + Math.max(tolerance, 1e-14));
    }

    /** Moves each share half way, in decibels, to what would even the SINRs; a full move can oscillate for ever. */
    void sweep() {
        for (int user : users) {
            current[user] *= Math.sqrt(low / sinr[user]);
        }
        measure();
    }

    /** Searches the bracket with linear solves for the shares that give everyone one SINR. */
    void close(double tolerance, Progress progress) {
        new Boundary(
                        logSinr -> {
                            double[] targets = Kernels.filled(current.length, Math.exp(logSinr));
                            current = new double[current.length];
                            double headroom = -1;
                            if (Filters.meet(cell, users, targets, current, progress::outOfTime)
                                    == SinrTargets.Feasibility.SOLVED) {
                                headroom = 2 / (1 + cell.load(current)) - 1;
                                measure();
                            }
                            progress.completed(this::best);
                            return headroom;
                        },
                        progress::mustStop)
                .between(Math.log(low) - tolerance, Math.log(high), tolerance);
    }

    /** Scales the shares until the budget or a cap binds, and narrows the bracket with their SINRs. */
    private void measure() {
        Kernels.scale(1 / cell.load(current), current, current);
        sinr = cell.sinrs(current);
        var range = Arrays.stream(Kernels.gather(sinr, users)).summaryStatistics();
        if (range.getMin() > low) {
            low = range.getMin();
            best = current.clone();
        }
        high = Math.min(high, range.getMax());
    }
}
