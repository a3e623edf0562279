package dev.lcpa.solver.internal.fading;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.group.GroupRates;
import dev.lcpa.solver.internal.search.Switch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Ranks the users that might be switched on or off under fading, by what the prices promise for it. */
final class Switches {

    private static final int MOST_SWITCHES = 200;
    private static final int LEVELS = 4;
    private static final double QUIETER = 4;

    private record Ranked(Switch change, double promise) {}

    private final FadingObjective objective;
    private final GroupRates group;
    private final LogDescent descent;

    Switches(FadingObjective objective, GroupRates group, LogDescent descent) {
        this.objective = objective;
        this.group = group;
        this.descent = descent;
    }

    /** Single users, the most promising first, and then one user of a task in the place of another. */
    List<List<Switch>> promising(Trial point) {
        int[] senders = Kernels.positivePlaces(point.shares());
        double[] weights = Kernels.gather(point.prices(), senders);
        descent.ratesAt(senders, point.shares());
        double[] harm = new double[senders.length];
        double worth = 0;
        for (int i = 0; i < senders.length; i++) {
            group.addHarmTo(i, weights[i], harm);
            worth += weights[i] * group.rate(i);
        }
        List<Ranked> switches = new ArrayList<>();
        for (int user : objective.users) {
            int i = Arrays.binarySearch(senders, user);
            if (i < 0) {
                switches.add(on(user, point, weights, worth));
            } else if (!objective.hasFloor(user)) {
                // Interference is convex in its power, so silence relieves the others by more than its slope says.
                double relief = point.shares()[user] * (2 * harm[i] + point.budgetPrice());
                switches.add(new Ranked(new Switch(user, 0), relief - weights[i] * group.rate(i)));
            }
        }
        switches.sort(Comparator.comparingDouble(change -> -change.promise()));
        List<Switch> singles = switches.stream().map(Ranked::change).toList();
        List<List<Switch>> moves =
                new ArrayList<>(singles.stream().map(List::of).toList());
        for (Switch on : singles) {
            for (int i = 0; on.share() > 0 && i < singles.size() && moves.size() < MOST_SWITCHES; i++) {
                Switch off = singles.get(i);
                if (off.share() == 0 && Arrays.equals(objective.tasksOf[on.user()], objective.tasksOf[off.user()])) {
                    moves.add(List.of(on, off));
                }
            }
        }
        return moves;
    }

    /** At the best of a few powers, but loud enough to be worth hearing. */
    private Ranked on(int user, Trial point, double[] weights, double worth) {
        group.consider(user);
        double share = Math.min(objective.cell.cap()[user], 1.0 / (1 + weights.length / 2.0));
        double loudest = group.newcomerRate(share);
        Ranked best = null;
        for (int level = 0; level < LEVELS && (best == null || group.newcomerRate(share) > loudest / 4); level++) {
            double own = point.prices()[user]
                    * Math.min(group.newcomerRate(share), objective.cell.maxRate()[user]);
            double promise = own + group.sumBesideNewcomer(share, weights) - worth - point.budgetPrice() * share;
            best = best == null || promise > best.promise() ? new Ranked(new Switch(user, share), promise) : best;
            share /= QUIETER;
        }
        return Objects.requireNonNull(best);
    }
}
