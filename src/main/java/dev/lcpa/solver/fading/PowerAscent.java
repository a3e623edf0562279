package dev.lcpa.solver.fading;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;

/**
 * Raises the priced sum of a group's smooth rates. Each share is scaled by how far its benefit exceeds the harm that it
 * does and the budget that it takes, with a stride that grows while the direction holds and shrinks when it turns.
 */
final class PowerAscent {
    private static final double LONGEST_STEP = 1;
    private static final double FASTER = 1.6;
    private static final double SLOWER = 0.45;

    /** A member whose part in the worth is below this leaves the group. */
    private static final double NEGLIGIBLE = 1e-5;

    private PowerAscent() {}

    /** It ends after so many steps, or once a step changes the worth by less than the accuracy, as a share of it. */
    static Group climb(GroupRates rates, Group start, double[] caps, double[] weights, int mostSteps, double accuracy) {
        int size = start.size();
        double[] shares = start.shares().clone();
        double[] strides = new double[size];
        double[] directions = new double[size];
        double[] benefit = new double[size];
        double[] harm = new double[size];
        double[] parts = new double[size];
        Arrays.fill(strides, 1);
        Group best = new Group(start.users(), start.shares(), 0);
        double last = 0;
        for (int step = 0; step < mostSteps; step++) {
            rates.set(start.users(), shares);
            double worth = 0;
            for (int member = 0; member < size; member++) {
                worth += weights[member] * rates.rate(member);
            }
            if (worth > best.worth()) {
                best = new Group(start.users(), shares.clone(), worth);
                Arrays.setAll(parts, member -> weights[member] * rates.rate(member));
            }
            if (Math.abs(worth - last) <= accuracy * worth) {
                break;
            }
            last = worth;
            Arrays.fill(harm, 0);
            for (int member = 0; member < size; member++) {
                benefit[member] = weights[member] * rates.ownSlope(member);
                rates.addHarmTo(member, weights[member], harm);
            }
            double budgetPrice = budgetPrice(shares, caps, benefit, harm);
            for (int member = 0; member < size; member++) {
                double cost = shares[member] * (harm[member] + budgetPrice);
                double direction = 2 * (benefit[member] - cost) / (benefit[member] + cost + Double.MIN_NORMAL);
                strides[member] *= direction * directions[member] > 0 ? FASTER : step > 0 ? SLOWER : 1;
                directions[member] = direction;
                double move = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, strides[member] * direction));
                strides[member] = Math.abs(move) == LONGEST_STEP ? move / direction : strides[member];
                shares[member] = Math.min(caps[member], shares[member] * (2 + move) / (2 - move));
            }
            Kernels.scale(Math.min(1, 1 / Kernels.sum(shares)), shares, shares);
        }
        return withoutIdlers(best, parts);
    }

    /** The mean gain of a share, among the members that could take more; 0 while some of the budget is left. */
    private static double budgetPrice(double[] shares, double[] caps, double[] benefit, double[] harm) {
        double gain = 0;
        double free = 0;
        for (int member = 0; member < shares.length; member++) {
            if (shares[member] < 0.999 * caps[member]) {
                gain += benefit[member] - shares[member] * harm[member];
                free += shares[member];
            }
        }
        return Kernels.sum(shares) > 0.99 && gain > 0 ? gain / free : 0;
    }

    private static Group withoutIdlers(Group group, double[] parts) {
        Group kept = group;
        for (int member = parts.length - 1; member >= 0; member--) {
            kept = parts[member] > NEGLIGIBLE * group.worth() ? kept : kept.without(member);
        }
        return new Group(kept.users(), kept.shares(), group.worth());
    }
}
