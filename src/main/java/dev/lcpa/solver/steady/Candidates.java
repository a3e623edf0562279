package dev.lcpa.solver.steady;

import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Objective;
import java.util.Arrays;

/** The users that one step may move: the active ones, and the few silent ones that might start. */
final class Candidates {

    /** A silent user is taken a little before it would gain, since the step moves the prices. */
    private static final double NEAR_PRICE = 0.97;

    private static final double CLEAR_GAIN = 1 + 1e-4;
    private static final double LEAST_PRICE = 1e-12;

    final int[] users;

    /** Each user's place in {@link #users}, or −1. */
    final int[] placeOf;

    int count;

    private final Objective objective;
    private final InterferencePrices prices;

    Candidates(Objective objective, InterferencePrices prices) {
        this.objective = objective;
        this.prices = prices;

        users = new int[objective.userCount()];
        placeOf = new int[objective.userCount()];
    }

    void choose(Iterate point, double[] caps) {
        Arrays.fill(placeOf, -1);
        count = 0;
        for (int user = 0; user < placeOf.length; user++) {
            if (point.shares[user] > 0 || (gains(user, NEAR_PRICE) && caps[user] > 0)) {
                admit(user);
            }
        }
        for (ScaledTask task : objective.tasks()) {
            admitOneIfNone(task, point, caps);
        }
    }

    /** Whether a user that was left out would gain from power at the current prices. */
    boolean leftOutAGain(double[] caps) {
        for (int user = 0; user < placeOf.length; user++) {
            if (placeOf[user] < 0 && gains(user, CLEAR_GAIN) && caps[user] > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean gains(int user, double margin) {
        return prices.worth[user] > margin * prices.price[user] && prices.worth[user] > 0;
    }

    /** A task that history has carried so far has no weight, and would otherwise block the step that overtakes it. */
    private void admitOneIfNone(ScaledTask task, Iterate point, double[] caps) {
        int best = -1;
        double bestRatio = 0;
        for (int user : task.members()) {
            if (placeOf[user] >= 0) {
                return;
            }
            double ratio = point.cell.gain()[user] / (point.noise[user] * Math.max(prices.price[user], LEAST_PRICE));
            if (caps[user] > 0 && ratio > bestRatio) {
                best = user;
                bestRatio = ratio;
            }
        }
        if (best >= 0) {
            admit(best);
        }
    }

    private void admit(int user) {
        placeOf[user] = count;
        users[count++] = user;
    }
}
