package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;

/**
 * The points with 0 ≤ x ≤ cap and Σx = total, under the Kullback-Leibler divergence. A point keeps its logarithms, so a
 * step neither overflows nor loses an entry to underflow.
 */
final class CappedSimplex {

    record Distribution(double[] logs, double[] values) {}

    private final double[] caps;
    private final double logFloor;
    private final double total;

    /**
     * @param caps each above 0
     * @param floor where an entry stops falling, so that it can come back in a few steps; too small to matter
     */
    CappedSimplex(double[] caps, double floor, double total) {
        this.caps = caps;
        this.total = Math.min(total, Kernels.sum(caps));
        logFloor = Math.log(floor);
    }

    Distribution centre() {
        return project(new double[caps.length]);
    }

    /** The proximal step, argmin KL(x, from) − step·⟨ascent, x⟩: multiply by exp(step·ascent), then project. */
    Distribution move(Distribution from, double step, double[] ascent) {
        double[] logs = from.logs().clone();
        // An entry steeper than the price stays at its cap however steep it is. Levelling those spares passes.
        double price = price(from, ascent);
        for (int i = 0; i < logs.length; i++) {
            logs[i] += ascent[i] < price ? step * (ascent[i] - price) : 0;
        }
        return project(logs);
    }

    /** Scales all entries by one factor and cuts them at their caps. Each pass but the last caps some more. */
    Distribution project(double[] logs) {
        double[] values = new double[logs.length];
        boolean[] capped = new boolean[logs.length];
        double left = total;
        for (boolean settled = false; !settled; ) {
            normalise(logs, values, capped, Math.max(left, Double.MIN_NORMAL));
            settled = true;
            for (int i = 0; i < logs.length; i++) {
                if (values[i] > caps[i]) {
                    capped[i] = true;
                    values[i] = caps[i];
                    logs[i] = Math.log(caps[i]);
                    left -= caps[i];
                    settled = false;
                }
            }
        }
        for (int i = 0; i < logs.length; i++) {
            logs[i] = logs[i] > logFloor ? logs[i] : logFloor;
        }
        return new Distribution(logs, values);
    }

    private static void normalise(double[] logs, double[] values, boolean[] skipped, double total) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < logs.length; i++) {
            if (!skipped[i] && logs[i] > largest) {
                largest = logs[i];
            }
        }
        double sum = 0;
        for (int i = 0; i < logs.length; i++) {
            if (!skipped[i]) {
                logs[i] -= largest;
                values[i] = Math.exp(logs[i]);
                sum += values[i];
            }
        }
        double factor = total / sum;
        double shift = Math.log(factor);
        for (int i = 0; i < logs.length; i++) {
            if (!skipped[i]) {
                logs[i] += shift;
                values[i] *= factor;
            }
        }
    }

    /**
     * At least the most that ⟨ascent, x⟩ can gain over its value at a point, and 0 if the point is the best. It is the
     * dual of that linear program, at the {@link #price}.
     */
    double mostGain(Distribution point, double[] ascent) {
        double[] values = point.values();
        double price = Math.max(0, price(point, ascent));
        double gain = price * Math.max(0, total - Kernels.sum(values));
        for (int i = 0; i < values.length; i++) {
            gain += Math.max(0, price - ascent[i]) * values[i];
        }
        return gain;
    }

    /** The steepest ascent among the entries that can still grow. */
    private double price(Distribution point, double[] ascent) {
        double price = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < caps.length; i++) {
            if (point.values()[i] < caps[i] && ascent[i] > price) {
                price = ascent[i];
            }
        }
        return price;
    }
}
