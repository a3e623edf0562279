package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.convex.CappedSimplex.Distribution;
import dev.lcpa.solver.convex.Senders.Group;
import dev.lcpa.solver.scaled.ScaledTask;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's P4: the least over shares, of the most over task weights α, of Σ α·ln(error). The logarithms
 * have the same minimiser as the errors, are convex too, and keep one step size right at any error. The shares
 * here are what each sender has beyond its least.
 */
final class SaddleProblem {

    /** A pair of shares and weights, with the gradients there: the log errors, and the use of each sender's power. */
    record State(
            Distribution shares, Distribution weights, double[] logErrors, double[] usefulness, double worstLogError) {}

    private static final double NEGLIGIBLE = 1e-12;

    private final Senders senders;
    private final List<Group> groups;
    private final double[] gains;
    private final double[] least;
    private final CappedSimplex shareSpace;
    private final CappedSimplex weightSpace;

    SaddleProblem(Senders senders, ShareLimits limits) {
        this.senders = senders;
        groups = senders.groups();
        gains = senders.select(senders.cell().gain());
        least = senders.select(limits.least());
        double[] room = senders.select(limits.most());
        double spare = Math.max(Double.MIN_NORMAL, 1 - Kernels.sum(least));
        double largestGain = 1;
        for (int sender = 0; sender < room.length; sender++) {
            room[sender] = Math.max(Double.MIN_NORMAL, room[sender] - least[sender]);
            largestGain = Math.max(largestGain, gains[sender]);
        }
        shareSpace = new CappedSimplex(room, NEGLIGIBLE * Math.min(spare, 1 / largestGain), spare);
        double[] uncapped = Kernels.filled(groups.size(), Double.POSITIVE_INFINITY);
        weightSpace = new CappedSimplex(uncapped, NEGLIGIBLE / largestGain, 1);
    }

    /** The paper's start: equal shares and equal weights. */
    State centre() {
        return state(shareSpace.centre(), weightSpace.centre());
    }

    /** Near shares that are indexed by user. A multiplicative step cannot leave 0, so each gets a little more. */
    State near(double[] sharesByUser) {
        double[] logs = senders.select(senders.cell().withinBudget(sharesByUser));
        Arrays.setAll(logs, sender -> Math.log(Math.max(0, logs[sender] - least[sender]) + 1e-3 / logs.length));
        return state(shareSpace.project(logs), weightSpace.centre());
    }

    /** A proximal step from one state along the gradients at another: descent in the shares, ascent in the weights. */
    State step(State from, double step, State gradients) {
        return state(
                shareSpace.move(from.shares(), step, gradients.usefulness()),
                weightSpace.move(from.weights(), step, gradients.logErrors()));
    }

    /** No shares beat this log error: the weighted log error is convex, so it lies above its tangent. */
    double lowerBound(State state) {
        return Kernels.dot(state.weights().values(), state.logErrors(), groups.size())
                - shareSpace.mostGain(state.shares(), state.usefulness());
    }

    /** The paper's L₂ restated for log errors, with the state's worst error as μ₀: the largest |slope in nats|·‖gains‖₂. */
    double smoothness(State state) {
        double largest = 0;
        for (Group group : groups) {
            ScaledTask task = group.task();
            double squares = 0;
            for (int sender : group.senders()) {
                squares += gains[sender] * gains[sender];
            }
            double nats = Math.max(0, task.natsNeeded(state.worstLogError()));
            largest = Math.max(largest, Math.sqrt(squares) / task.natsPerLogError(task.logError(nats), nats));
        }
        return largest;
    }

    double[] sharesByUser(State state) {
        double[] shares = least.clone();
        Kernels.axpy(1, state.shares().values(), shares, shares.length);
        return senders.expand(shares);
    }

    private State state(Distribution shares, Distribution weights) {
        double[] rates = new double[gains.length];
        double[] rateSlopes = new double[gains.length];
        for (int sender = 0; sender < gains.length; sender++) {
            double snr = gains[sender] * (least[sender] + shares.values()[sender]);
            rates[sender] = Kernels.log1p(snr);
            rateSlopes[sender] = gains[sender] / (1 + snr);
        }
        double[] logErrors = new double[groups.size()];
        double[] usefulness = new double[gains.length];
        double worst = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < logErrors.length; m++) {
            Group group = groups.get(m);
            double nats = Double.MIN_NORMAL;
            for (int sender : group.senders()) {
                nats += rates[sender];
            }
            logErrors[m] = group.task().logError(nats);
            worst = Math.max(worst, logErrors[m]);
            double worth =
                    weights.values()[m] * Concave.negatedLogError(group.task()).slope(nats, -logErrors[m]);
            for (int sender : group.senders()) {
                usefulness[sender] += worth * rateSlopes[sender];
            }
        }
        return new State(shares, weights, logErrors, usefulness, worst);
    }
}
