package dev.lcpa.solver.fading;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;

/**
 * Lowers the cost from given shares by {@link LogStep}s. A sender's stride grows while its direction holds and shrinks
 * when it turns. A sender that all but vanishes is silenced, which makes the later steps cheaper.
 */
final class LogDescent {
    private static final double LONGEST_STEP = 1.2;
    private static final double FASTER = 1.5;
    private static final double SLOWER = 0.5;
    private static final double LONGEST_STRIDE = 100;

    /** After so many steps with no gain, it goes back to the best point with shorter steps. */
    private static final int PATIENCE = 2;

    /** A falling sender is silenced once it gives each of its tasks less than this part of their samples. */
    private static final double NEGLIGIBLE = 2e-3;

    private final FadingObjective objective;
    private final GroupRates group;
    private final WorkBudget work;

    LogDescent(FadingObjective objective, GroupRates group, WorkBudget work) {
        this.objective = objective;
        this.group = group;
        this.work = work;
    }

    /** It ends after so many steps, or once two in a row gain less than the accuracy. */
    Trial from(double[] start, int mostSteps, double accuracy) {
        double[] shares = objective.cell.withinBudget(start);
        double[] strides = new double[shares.length];
        double[] lastStep = new double[shares.length];
        Arrays.fill(strides, 1);
        int[] senders = Kernels.positivePlaces(shares);
        LogStep model = new LogStep(objective, senders, work);
        Trial best = null;
        double longest = LONGEST_STEP;
        double lastCost = Double.POSITIVE_INFINITY;
        for (int steps = 0, inVain = 0, calm = 0; ; steps++) {
            double[] rates = ratesAt(senders, shares);
            double cost = objective.cost(rates);
            double[] step = stepOf(model, senders, shares, rates, strides, longest);
            calm = Math.abs(cost - lastCost) < accuracy ? calm + 1 : 0;
            lastCost = cost;
            inVain++;
            if (best == null || cost < best.cost()) {
                best = new Trial(shares, rates, cost, model.prices(), model.taskWeights());
                inVain = 0;
            }
            if (steps >= mostSteps || calm >= 2 || longest < accuracy || work.outOfTime()) {
                return best;
            }
            if (inVain > PATIENCE) {
                shares = best.shares();
                longest /= 3;
                Arrays.setAll(strides, user -> Math.min(1, SLOWER * strides[user]));
                inVain = 0;
            } else {
                shares = moved(senders, shares, rates, step, strides, lastStep);
            }
            if (!Arrays.equals(senders, Kernels.positivePlaces(shares))) {
                senders = Kernels.positivePlaces(shares);
                model = model.forSenders(senders, work);
            }
        }
    }

    /** Leaves the group at these shares. */
    private double[] ratesAt(int[] senders, double[] shares) {
        group.set(senders, Kernels.gather(shares, senders));
        double[] rates = new double[shares.length];
        for (int i = 0; i < senders.length; i++) {
            rates[senders[i]] = objective.correction[senders[i]] * group.rate(i);
        }
        return rates;
    }

    private double[] stepOf(
            LogStep model, int[] senders, double[] shares, double[] rates, double[] strides, double longest) {
        double[] lowest = new double[senders.length];
        double[] highest = new double[senders.length];
        Arrays.fill(lowest, -longest);
        Arrays.setAll(
                highest,
                i -> Math.max(0, Math.min(longest, Math.log(objective.cell.cap()[senders[i]] / shares[senders[i]]))));
        double[] step = new double[senders.length];
        model.solve(
                group, Kernels.gather(shares, senders), rates, Kernels.gather(strides, senders), lowest, highest, step);
        work.spend(100 + model.work());
        return step;
    }

    private double[] moved(
            int[] senders, double[] shares, double[] rates, double[] step, double[] strides, double[] lastStep) {
        double[] nats = objective.nats(rates);
        double[] moved = new double[shares.length];
        for (int i = 0; i < senders.length; i++) {
            int user = senders[i];
            double turn = step[i] * lastStep[user];
            strides[user] = Math.min(LONGEST_STRIDE, strides[user] * (turn > 0 ? FASTER : turn < 0 ? SLOWER : 1));
            boolean vanishes = turn > 0 && step[i] < -0.1 && isNegligible(user, rates[user], nats);
            moved[user] = vanishes ? 0 : shares[user] * Math.exp(step[i]);
            lastStep[user] = step[i];
        }
        return objective.cell.withinBudget(moved);
    }

    private boolean isNegligible(int user, double rate, double[] nats) {
        return !objective.hasFloor(user)
                && Arrays.stream(objective.tasksOf[user])
                        .allMatch(task -> rate
                                < NEGLIGIBLE
                                        * Math.min(
                                                nats[task], 100 * objective.cell.maxRate()[user]));
    }
}
