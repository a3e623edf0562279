package dev.lcpa.solver.mcs;

import dev.lcpa.cell.GroupSinrs;
import dev.lcpa.cell.McsTable;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;

/**
 * Seeks the steps of a small group with the largest weighted sum of rates. It rounds given shares down to steps, fills
 * the room that is left, and then lets each member in turn give way to the others.
 */
public final class WeightedSteps {
    private static final int MOST_PASSES = 4;

    private final McsTable table;
    private final LeastPowers powers;
    private final double[] weights;

    private WeightedSteps(McsTable table, LeastPowers powers, double[] weights) {
        this.table = table;
        this.powers = powers;
        this.weights = weights;
    }

    /** The least shares for the best steps found, under the filters that the group has at the given shares. */
    public static double[] improve(
            McsTable table, GroupSinrs group, double[] shares, double[] caps, double[] weights, WorkBudget work) {
        int count = shares.length;
        double[] gain = new double[count];
        double[][] caused = new double[count][count];
        double[] harm = new double[count];
        int[] steps = new int[count];
        for (int member = 0; member < count; member++) {
            group.harmTo(member, harm);
            double noise = 1 / Math.max(1e-12, 1 - Kernels.dot(harm, shares, count));
            gain[member] = group.sinrPerWatt(member) * noise;
            for (int other = 0; other < count; other++) {
                caused[other][member] = harm[other] * noise;
            }
            steps[member] = table.stepAt(shares[member] * group.sinrPerWatt(member));
        }
        boolean coupled = Arrays.stream(caused).anyMatch(row -> Kernels.sum(row) > 0);
        LeastPowers powers = new LeastPowers(table, gain, coupled ? caused : new double[0][], caps, work);
        if (!powers.reset(steps)) {
            return shares;
        }
        new WeightedSteps(table, powers, weights).trade(work);
        return Kernels.tabulate(count, member -> Math.max(0, powers.share(member)));
    }

    private void trade(WorkBudget work) {
        powers.weighLimits();
        fill(-1, work);
        double best = sum();
        boolean improved = true;
        for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
            improved = false;
            powers.weighLimits();
            for (int member = 0; member < weights.length && !work.outOfTime(); member++) {
                int[] before = powers.steps();
                if (before[member] > 0 && powers.moveIfItFits(member, before[member] - 1)) {
                    fill(member, work);
                }
                if (sum() > best) {
                    fill(-1, work);
                    best = sum();
                    improved = true;
                } else {
                    restore(before);
                }
            }
        }
    }

    /** Raises any member but the given one. */
    private void fill(int spared, WorkBudget work) {
        int[] highestSteps = new int[weights.length];
        Arrays.setAll(highestSteps, member -> member == spared ? 0 : table.topStep());
        new StepRaises(powers, (member, step) -> weights[member] * table.stepRate(step), highestSteps).fill(work);
    }

    /** Down before up, so that the steps in between fit too. */
    private void restore(int[] steps) {
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int member = 0; member < steps.length; member++) {
                if (Integer.signum(steps[member] - powers.step(member)) == sign) {
                    powers.moveIfItFits(member, steps[member]);
                }
            }
        }
    }

    private double sum() {
        double sum = 0;
        for (int member = 0; member < weights.length; member++) {
            sum += weights[member] * table.stepRate(powers.step(member));
        }
        return sum;
    }
}
