package dev.lcpa.solver.search;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.FloorRefusals;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.SinrTargets.Feasibility;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Finds the least shares that meet every {@code minSamples}, or says who is at fault. */
final class LeastShares {

    private LeastShares() {}

    /** Filters that the deadline cut short prove nothing against the bounds. */
    static double[] find(ScaledCell cell, int[] users, double[] minSinr, SinrTargets floors, boolean filtersCutShort) {
        FloorRefusals refusals = new FloorRefusals(cell.cell(), true);
        double topRate = cell.link().rateModel().rate(Double.POSITIVE_INFINITY);
        refusals.refuse(
                user -> !cell.cell().servesATask(user),
                "a user in no task gets no power. Add it to a task, or drop its minSamples");
        refusals.refuse(
                user -> Double.isInfinite(minSinr[user]) && Double.isFinite(topRate),
                "the highest MCS carries too little. Lower minSamples, or lengthen the duration");
        refusals.refuse(
                user -> !Double.isFinite(minSinr[user] / cell.gain()[user]),
                "no power reaches that rate with that gain. Lower minSamples, or lengthen the duration");
        refusals.refuse(
                user -> minSinr[user] * cell.leak(user) >= cell.gain()[user],
                "the estimate error keeps its SINR too low at any power. Lower minSamples, or lengthen the duration");
        double[] shares = new double[cell.userCount()];
        Feasibility outcome = floors.meet(shares);
        if (outcome == Feasibility.STOPPED
                || (filtersCutShort && (outcome != Feasibility.SOLVED || cell.load(shares) > 1))) {
            throw new NoAnswerException(
                    "time-limit",
                    "The time limit ended before any powers that meet every minSamples were found. Raise timeLimitMs.");
        }
        double budget = cell.link().totalPowerWatts();
        double required = Kernels.sum(shares) * budget;
        if (outcome == Feasibility.UNREACHABLE || !Double.isFinite(required)) {
            int[] conflict = outcome == Feasibility.UNREACHABLE ? Arrays.copyOf(users, floors.conflictSize()) : users;
            throw refusals.of(
                    conflict,
                    "at those rates they interfere too much for any budget. Lower minSamples, or lengthen the duration",
                    OptionalDouble.empty(),
                    OptionalDouble.empty());
        }
        refusals.refuse(
                user -> shares[user] * budget > cell.cell().users().get(user).maxPowerWatts() * (1 + Kernels.ROUNDING),
                "it takes more power than the device's cap. Raise the cap, or lower minSamples");
        if (required > budget * (1 + Kernels.ROUNDING)) {
            String reason = "it takes %s W, and the budget is %s W. Raise the budget, or lower minSamples"
                    .formatted(Figures.brief(required), Figures.brief(budget));
            throw refusals.of(users, reason, OptionalDouble.of(required), OptionalDouble.empty());
        }
        return shares;
    }
}
