package dev.lcpa.solver.auto;

import dev.lcpa.solver.internal.ScaledTask;
import java.util.Arrays;

/** The users that one step may move: the active ones, and the few silent ones that might start. */
final class Candidates {

    /** A silent user is taken a little before it would gain, since the step moves the prices. */
    private static final double NEAR_PRICE = 0.97;

    private static final double CLEAR_GAIN = 1 + 1e-4;
    private static final double LEAST_PRICE = 1e-12;

    final int[] users;

    /** Each user's place in {@link #users}, or −1. */
    final int[] slotOf;

    int count;

    private final Goal goal;
    private final Prices prices;
    private final double[] caps;

    Candidates(Goal goal, Prices prices, double[] caps) {
        this.goal = goal;
        this.prices = prices;
        this.caps = caps;
        users = new int[goal.userCount()];
        slotOf = new int[goal.userCount()];
    }

    void choose(Point point) {
        Arrays.fill(slotOf, -1);
        count = 0;
        for (int user = 0; user < slotOf.length; user++) {
            if (point.shares[user] > 0 || gains(user, NEAR_PRICE)) {
                admit(user);
            }
        }
        for (ScaledTask task : goal.tasks()) {
            admitOneIfNone(task, point);
        }
    }

    /** Whether a user that was left out would gain from power at the current prices. */
    boolean leftOutAGain() {
        for (int user = 0; user < slotOf.length; user++) {
            if (slotOf[user] < 0 && gains(user, CLEAR_GAIN)) {
                return true;
            }
        }
        return false;
    }

    private boolean gains(int user, double margin) {
        return prices.worth[user] > margin * prices.price[user] && prices.worth[user] > 0 && caps[user] > 0;
    }

    /** A task that history has carried so far has no weight, and would otherwise block the step that overtakes it. */
    private void admitOneIfNone(ScaledTask task, Point point) {
        int best = -1;
        double bestRatio = 0;
        for (int user : task.members()) {
            if (slotOf[user] >= 0) {
                return;
            }
            double ratio = goal.cell().gain()[user] / (point.noise[user] * Math.max(prices.price[user], LEAST_PRICE));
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
        slotOf[user] = count;
        users[count++] = user;
    }
}
