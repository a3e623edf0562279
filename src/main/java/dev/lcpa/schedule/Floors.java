package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Figures;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.schedule.pattern.Patterns;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.scaled.FloorRefusals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalDouble;

/** What follows from the users' {@code minSamples} alone. */
final class Floors {
    private final Demands demands;
    private final int[] users;
    private final FloorRefusals refusals;

    /** @throws InfeasibleBoundsException if a user with a {@code minSamples} can send nothing */
    Floors(Demands demands, boolean wholeBand) {

        this.demands = demands;
        users = Kernels.positivePlaces(demands.minRate);
        Cell cell = demands.cell.cell();
        refusals = new FloorRefusals(cell, wholeBand);
        refusals.refuse(
                user -> !cell.servesATask(user),
                "a user in no task gets no time. Add it to a task, or drop its minSamples");
        refusals.refuse(
                user -> !Double.isFinite(demands.minRate[user] / demands.alone[user]),
                "it sends nothing even alone and at full power, so no duration would do. Check its gain and its cap");
    }

    /** The share of the duration that they take, one after another. */
    double timeInTurn() {
        return Arrays.stream(users)
                .mapToDouble(user -> demands.minRate[user] / demands.alone[user])
                .sum();
    }

    /** A schedule that needs no solver: the floors in turn, and the rest in equal parts to each task's fastest user. */
    TimeShares inTurn(Patterns patterns) {
        double[] shares = new double[demands.userCount()];
        for (int user : users) {
            shares[user] = demands.minRate[user] / demands.alone[user];
        }
        double rest = Math.max(0, 1 - Kernels.sum(shares));
        for (int task = 0; task < demands.tasks.length; task++) {
            shares[demands.fastestUser(task)] += rest / demands.tasks.length;
        }
        int[] served = Kernels.positivePlaces(shares);
        return new TimeShares(Arrays.stream(served).mapToObj(patterns::alone).toList(), Kernels.gather(shares, served))
                .fitted();
    }

    /** The refusal of floors that take this share of the duration, which is above 1. */
    InfeasibleBoundsException tooLong(double time, boolean proved) {
        double seconds = demands.cell.link().durationSeconds();
        // Rounded up, so that the figure does as it is printed.
        double required =
                new BigDecimal(seconds * time * (1 + 1e-7), new MathContext(6, RoundingMode.UP)).doubleValue();
        String reason = "%s takes %s s, and the duration is %s s. Lengthen it, allow more layers, or lower minSamples"
                .formatted(
                        proved ? "the shortest schedule" : "the shortest schedule found",
                        Figures.brief(required),
                        Figures.brief(seconds));
        return refusals.of(users, reason, OptionalDouble.empty(), OptionalDouble.of(required));
    }

    InfeasibleBoundsException tooFewSlots(int slots) {
        String reason =
                "they fit in the duration, but no way was found to fit them in %s whole slots. Raise slots, or leave it out"
                        .formatted(slots);
        return refusals.of(users, reason, OptionalDouble.empty(), OptionalDouble.empty());
    }
}
