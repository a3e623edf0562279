package dev.lcpa.api.route.simulation;

import dev.lcpa.simulation.Sweep;
import dev.lcpa.wire.LimitExceededException;
import jakarta.validation.constraints.Positive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * How large a simulation may be.
 *
 * @param values values in a sweep
 * @param solves values times draws times solvers
 * @param gains the sum over all solves of snapshots × users × (users + antennas)
 */
@Validated
@ConfigurationProperties("lcpa.simulations")
record SimulationSettings(
        @DefaultValue("100") @Positive int values,
        @DefaultValue("100000") @Positive int solves,
        @DefaultValue("100000000") @Positive long gains) {

    /** Scoring a snapshot takes less than this part of the work of solving for it. */
    private static final int FRESH_PER_SOLVED = 10;

    void enforceValues(int count) {
        enforce("values", values, count, "values in a sweep");
    }

    void enforceWork(Sweep sweep) {
        double solvesEach =
                (double) sweep.draws() * sweep.points().get(0).contenders().size();
        double gainsInAll = sweep.points().stream()
                .map(Sweep.Point::scenario)
                .mapToDouble(cell -> solvesEach
                        * (cell.snapshots() + (double) sweep.freshSnapshots() / FRESH_PER_SOLVED)
                        * cell.userCount()
                        * ((double) cell.userCount() + cell.antennas()))
                .sum();
        enforce("solves", solves, solvesEach * sweep.points().size(), "solves (values × draws × solvers)");
        String snapshots =
                sweep.freshSnapshots() > 0 ? "(snapshots + freshSnapshots / " + FRESH_PER_SOLVED + ")" : "snapshots";
        enforce("gains", gains, gainsInAll, "gains (solves × " + snapshots + " × users × (users + antennas))");
    }

    private static void enforce(String setting, long limit, double amount, String unit) {
        if (amount > (double) limit) {
            throw new LimitExceededException("lcpa.simulations." + setting, limit, unit);
        }
    }
}
