package dev.lcpa.solver.fading;

import dev.lcpa.numeric.BudgetSearch;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Ranking;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.FloorRefusals;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The descent for the mean rates over a channel's snapshots: {@link LogDescent} on smooth rates. It does not fit the
 * thresholds of many snapshots, since the next fades will be others.
 */
public final class FadingDescent implements Descent {

    private final Incumbent incumbent;
    private final ScaledCell cell;
    private final FadingObjective whole;
    private final GroupRates group;
    private final double tolerance;
    private final double bound;

    /** The smooth solver takes a steady cell that has no table, and gives the bound. */
    public FadingDescent(
            Incumbent incumbent, double tolerance, BiFunction<ScaledCell, Progress, BoundedShares> smoothSolver) {
        this.incumbent = incumbent;
        this.tolerance = tolerance;
        cell = incumbent.cell();
        whole = new FadingObjective(cell, incumbent.feasible());
        refuse(
                user -> cell.minRate()[user] > whole.alone[user] * (1 + 1e-9),
                "even alone and at full power, its mean rate is too low. Lower minSamples, lengthen the duration, or check that it is in a task");
        group = new GroupRates(
                cell, Math.max(1, whole.users.length), incumbent.progress().work());
        bound = smoothSolver
                .apply(SteadyCell.above(cell, whole.alone), incumbent.progress().inner(1))
                .bound();
    }

    /** From equal power, and from the fewest senders. */
    @Override
    public @Nullable Optimum fromColdStart() {
        double[] everyone = whole.restricted(cell.cap());
        List<double[]> starts =
                new ArrayList<>(List.of(evenly(everyone, user -> 1), evenly(capsOfTheFewest(), user -> 1)));
        starts.forEach(incumbent::offer);
        if (!incumbent.meetsFloors()) {
            // Users that are heard equally loudly drown each other least.
            starts.add(evenly(everyone, user -> cell.gain()[user]));
        }
        return optimumFrom(starts);
    }

    @Override
    public @Nullable Optimum from(double[] shares) {
        return optimumFrom(List.of(whole.restricted(shares)));
    }

    private @Nullable Optimum optimumFrom(List<double[]> starts) {
        if (whole.users.length == 0 || incumbent.progress().mustStop()) {
            starts.forEach(incumbent::offer);
            return null;
        }
        return new FadingOptimum(whole.afresh(), group, incumbent, starts, tolerance);
    }

    private static double[] evenly(double[] caps, IntToDoubleFunction weightOf) {
        return BudgetSearch.even(caps, weightOf).finish();
    }

    /** Those of the users with a floor, and of the fastest of each task. */
    private double[] capsOfTheFewest() {
        double[] caps = Kernels.tabulate(cell.userCount(), user -> whole.hasFloor(user) ? cell.cap()[user] : 0);
        for (ScaledTask task : whole.tasks) {
            int fastest = Ranking.highestFirst(
                    Arrays.stream(task.members()), user -> Math.min(whole.alone[user], cell.maxRate()[user]))[0];
            caps[fastest] = cell.cap()[fastest];
        }
        return caps;
    }

    @Override
    public double bound() {
        return bound;
    }

    /** No start is known to meet the floors, so this must follow the search. */
    public void requireFloors() {
        if (!incumbent.meetsFloors() && incumbent.progress().stopped()) {
            throw FloorRefusals.cutShort();
        }
        if (!incumbent.meetsFloors()) {
            refuse(
                    whole::hasFloor,
                    "the search found no powers that give them all such mean rates. Lower minSamples, or lengthen the duration");
        }
    }

    private void refuse(IntPredicate atFault, String reason) {
        new FloorRefusals(cell.cell(), true).refuse(atFault, reason);
    }
}
