package dev.lcpa.solver.internal.fading;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.group.GroupRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Seeks a better local optimum by switching users on and off, within counted work. */
final class Switches {
    private static final int STEPS = 7;
    private static final double ACCURACY = 1e-3;
    private static final int MOST_SWITCHES = 200;
    private static final int LEVELS = 4;
    private static final double QUIETER = 4;

    /** A user's new share, another that is silenced or −1, and the fall in cost that the prices promise for it. */
    private record Switch(int user, double share, int silenced, double promise) {}

    private final FadingObjective objective;
    private final GroupRates group;
    private final LogDescent descent;
    private final WorkBudget work;

    Switches(FadingObjective objective, GroupRates group, LogDescent descent, WorkBudget work) {
        this.objective = objective;
        this.group = group;
        this.descent = descent;
        this.work = work;
    }

    /** It tries single users, the most promising first, and then one user of a task in the place of another. */
    Trial improve(Trial start) {
        Trial best = start;
        for (boolean improved = true; improved && !work.exhausted(); ) {
            improved = false;
            for (Switch change : candidates(best)) {
                if (work.exhausted()) {
                    break;
                }
                double[] shares = best.shares().clone();
                shares[change.user()] = change.share();
                if (change.silenced() >= 0) {
                    shares[change.silenced()] = 0;
                }
                Trial trial = descent.from(shares, STEPS, ACCURACY);

                if (trial.cost() < best.cost() - ACCURACY) {
                    best = trial;
                    improved = true;
                    break;
                }
            }
        }
        return best;
    }

    private List<Switch> candidates(Trial point) {
        int[] senders = Kernels.positivePlaces(point.shares());
        double[] weights = Kernels.gather(point.prices(), senders);
        descent.ratesAt(senders, point.shares());
        double[] harm = new double[senders.length];
        double worth = 0;
        for (int i = 0; i < senders.length; i++) {
            group.addHarmTo(i, weights[i], harm);
            worth += weights[i] * group.rate(i);
        }
        List<Switch> switches = new ArrayList<>();
        for (int user : objective.users) {
            int i = Arrays.binarySearch(senders, user);
            if (i < 0) {
                switches.add(on(user, point, weights, worth));
            } else if (!objective.hasFloor(user)) {
                // Interference is convex in its power, so silence relieves the others by more than its slope says.
                double relief = point.shares()[user] * (2 * harm[i] + point.budgetPrice());
                switches.add(new Switch(user, 0, -1, relief - weights[i] * group.rate(i)));
            }
        }
        switches.sort(Comparator.comparingDouble(change -> -change.promise()));
        List<Switch> singles = List.copyOf(switches);
        for (Switch on : singles) {
            for (int i = 0; on.share() > 0 && i < singles.size() && switches.size() < MOST_SWITCHES; i++) {
                Switch off = singles.get(i);
                if (off.share() == 0 && Arrays.equals(objective.tasksOf[on.user()], objective.tasksOf[off.user()])) {
                    switches.add(new Switch(on.user(), on.share(), off.user(), on.promise() + off.promise()));
                }
            }
        }
        return switches;
    }

    /** At the best of a few powers, but loud enough to be worth hearing. */
    private Switch on(int user, Trial point, double[] weights, double worth) {
        group.consider(user);
        double share = Math.min(objective.cell.cap()[user], 1.0 / (1 + weights.length / 2.0));
        double loudest = group.newcomerRate(share);
        Switch best = null;
        for (int level = 0; level < LEVELS && (best == null || group.newcomerRate(share) > loudest / 4); level++) {
            double own = point.prices()[user]
                    * Math.min(group.newcomerRate(share), objective.cell.maxRate()[user]);
            double promise = own + group.sumBesideNewcomer(share, weights) - worth - point.budgetPrice() * share;
            best = best == null || promise > best.promise() ? new Switch(user, share, -1, promise) : best;
            share /= QUIETER;
        }
        return Objects.requireNonNull(best);
    }
}
