package dev.lcpa.solver.baseline;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.Senders;
import dev.lcpa.solver.internal.SinrTargets;
import dev.lcpa.solver.internal.SinrTargets.Outcome;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A bracket on the largest SINR that all senders can have at once. At any shares that use the whole budget or a whole
 * cap, it lies between the least and the largest SINR (Collatz-Wielandt).
 */
final class SinrBalance {

    private final Senders senders;
    private final double[] current;
    private final double[] sinr;
    private double[] best;
    private double reached;
    private double low;
    private double high = Double.POSITIVE_INFINITY;

    SinrBalance(Senders senders, double[] start) {
        this.senders = senders;
        current = start.clone();
        best = start;
        sinr = new double[start.length];
        measure();
    }

    /** The shares, by user, with the largest least SINR so far. */
    double[] best() {
        return senders.expand(best);
    }

    boolean isWithin(double tolerance) {
        return high <= low * (1 + Math.max(tolerance, 1e-14));
    }

    /** Moves each share half way, in decibels, to what would level the SINRs; a full move can oscillate for ever. */
    void sweep() {
        for (int sender = 0; sender < current.length; sender++) {
            current[sender] *= Math.sqrt(low / sinr[sender]);
        }
        measure();
    }

    /** Solves for the shares that give everyone the SINR in the middle of the bracket. */
    void bisect(BooleanSupplier stop) {
        double target = Math.sqrt(low) * Math.sqrt(high);
        double[] targets = new double[senders.cell().userCount()];
        Arrays.fill(targets, target);
        double[] shares = new double[targets.length];
        Outcome outcome = new SinrTargets(senders.cell(), senders.users(), targets, stop).meet(shares);
        if (outcome == Outcome.UNREACHABLE) {
            high = target;
        } else if (outcome == Outcome.SOLVED) {
            System.arraycopy(senders.select(shares), 0, current, 0, current.length);
            if (load() > 1) {
                high = target;
            } else {
                low = target;
            }
            measure();
        }
    }

    /** Scales the shares until the budget or a cap binds, and narrows the bracket with their SINRs. */
    private void measure() {
        Kernels.scale(1 / load(), current, current);
        Arrays.setAll(sinr, k -> senders.gain(k) * current[k] / (1 + senders.interference(k, current)));
        double least = Arrays.stream(sinr).min().orElseThrow();
        if (least > reached) {
            reached = least;
            best = current.clone();
        }
        low = Math.max(low, reached);
        high = Math.min(high, Arrays.stream(sinr).max().orElseThrow());
    }

    private double load() {
        double load = Kernels.sum(current);
        for (int sender = 0; sender < current.length; sender++) {
            load = Math.max(load, current[sender] / senders.cap(sender));
        }
        return load;
    }
}
