package dev.lcpa.solver.baseline;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.BudgetSearch;
import dev.lcpa.solver.internal.Senders;
import java.util.function.BooleanSupplier;

/**
 * Climbs to a local maximum of the sum of rates. Each step charges every sender for the rate that its interference
 * costs the others, water-fills at those prices, and searches the line to that point. Shares are indexed by sender.
 */
final class RateAscent {

    /** Shares, each sender's noise plus interference there, and the sum of rates. */
    record Point(double[] shares, double[] noise, double sumRate) {}

    private static final int MOST_STEPS = 500;
    private static final int MOST_HALVINGS = 30;

    private final Senders senders;
    private final double[] gains;
    private final double tolerance;
    private final BooleanSupplier stop;
    private long work;

    RateAscent(Senders senders, double tolerance, BooleanSupplier stop) {
        this.senders = senders;
        this.tolerance = tolerance;
        this.stop = stop;
        gains = senders.select(senders.cell().gain());
    }

    /** Roughly the multiplications so far: a measure of effort that, unlike time, is the same on every run. */
    long work() {
        return work;
    }

    Point climb(double[] start) {
        return climb(start, senders.select(senders.cell().cap()));
    }

    /** Climbs with one sender held silent, as it must be at the start. */
    Point climbWithout(int muted, double[] start) {
        double[] caps = senders.select(senders.cell().cap());
        caps[muted] = 0;
        return climb(start, caps);
    }

    private Point climb(double[] start, double[] caps) {
        Point point = point(start, noise(start));
        for (int step = 0; step < MOST_STEPS && !stop.getAsBoolean(); step++) {
            work += (2L * gains.length + 200) * gains.length;
            Point next = lineSearch(point, waterFill(point, caps));
            if (next.sumRate() <= point.sumRate() * (1 + tolerance)) {
                return next;
            }
            point = next;
        }
        return point;
    }

    /** share = 1 / (price of power + price of interference) − noise / gain. */
    private double[] waterFill(Point point, double[] caps) {
        int count = gains.length;
        double[] prices = new double[count];
        double[] depths = new double[count];
        for (int sender = 0; sender < count; sender++) {
            double signal = gains[sender] * point.shares()[sender];
            double noise = point.noise()[sender];
            if (signal > 0) {
                Kernels.axpy(signal / (noise + signal) / noise, senders.heardBy(sender), prices, count);
            }
            depths[sender] = noise / gains[sender];
        }
        return new BudgetSearch(count, Double.MAX_VALUE, (level, shares) -> {
                    double powerPrice = 1 / level;
                    for (int k = 0; k < count; k++) {
                        shares[k] = Fillings.clamp(1 / (powerPrice + prices[k]) - depths[k], caps[k]);
                    }
                })
                .finish();
    }

    /** Halves the step for as long as that helps. Returns the point itself if no step does. */
    private Point lineSearch(Point from, double[] target) {
        double[] targetNoise = noise(target);
        Point best = from;
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            Point trial = point(blend(from.shares(), target, length), blend(from.noise(), targetNoise, length));
            if (trial.sumRate() > best.sumRate()) {
                best = trial;
            } else if (best.sumRate() > from.sumRate()) {
                break;
            }
        }
        return best;
    }

    private Point point(double[] shares, double[] noise) {
        double sumRate = 0;
        for (int sender = 0; sender < shares.length; sender++) {
            sumRate += Kernels.log1p(gains[sender] * shares[sender] / noise[sender]);
        }
        return new Point(shares, noise, sumRate);
    }

    private double[] noise(double[] shares) {
        double[] noise = new double[shares.length];
        for (int sender = 0; sender < shares.length; sender++) {
            noise[sender] = 1 + senders.interference(sender, shares);
        }
        return noise;
    }

    private static double[] blend(double[] from, double[] to, double length) {
        double[] blend = new double[from.length];
        for (int i = 0; i < blend.length; i++) {
            blend[i] = (1 - length) * from[i] + length * to[i];
        }
        return blend;
    }
}
