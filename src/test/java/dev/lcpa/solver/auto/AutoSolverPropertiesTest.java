package dev.lcpa.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.registry.AutoSolver;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class AutoSolverPropertiesTest {

    private static Allocation solve(Cell cell) {
        return new AutoSolver().allocate(cell, SolverOptions.DEFAULTS, Deadline.after(Duration.ofMinutes(1)));
    }

    /** Any path loss from −135 to −45 dB, with or without shared users, an error floor, caps and bounds. */
    static Cell anyCell(long seed, int users, int tasks) {
        Random random = new Random(seed);
        double lowDb = random.nextDouble(-135, -75);
        double[][] gains =
                TestCells.rayleighGains(random, users, random.nextInt(2, 33), lowDb, lowDb + random.nextDouble(30));
        Cell cell = TestCells.mixed(
                random, Channel.ofGains(gains), Math.min(tasks, users), tasks < users ? random.nextInt(3) : 0);
        if (random.nextInt(4) == 0) {
            cell = TestCells.withCurve(cell, 0, new Curve(5, 0.6, random.nextDouble(0.1)));
        }
        return random.nextBoolean() ? TestCells.bounded(cell, seed) : cell;
    }

    @Property(seed = "1")
    void isFeasibleAndNoWorseThanEqualPower(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 14) int users,
            @ForAll @IntRange(min = 1, max = 4) int tasks) {
        Cell cell = anyCell(seed, users, tasks);
        Allocation allocation = solve(cell);
        assertThat(allocation.evaluation().breaches()).isEmpty();
        assertThat(allocation.solution().status()).isNotEqualTo(Status.STOPPED);
        double[] equalPowers = new double[users];
        Arrays.fill(equalPowers, cell.link().totalPowerWatts() / users);
        Evaluation equal = Evaluation.of(cell, equalPowers);
        Statistics.label("equal power is feasible")
                .collect(equal.breaches().isEmpty())
                .coverage(cases -> cases.check(true).percentage(share -> share > 25));
        if (equal.breaches().isEmpty()) {
            assertThat(allocation.evaluation().worstLogError()).isLessThanOrEqualTo(equal.worstLogError() + 1e-7);
        }
    }

    @Property(seed = "2", tries = 50)
    void isUnchangedByRescalingGainsAndNoiseTogether(
            @ForAll long seed, @ForAll @IntRange(min = -12, max = 12) int decades) {
        Cell cell = anyCell(seed, 8, 3);
        double factor = Math.pow(10, decades);
        double[][] gains = TestCells.matrixOf(cell.channel());
        for (double[] row : gains) {
            Arrays.setAll(row, l -> row[l] * factor);
        }
        Link link = cell.link();
        Link scaled = new Link(
                link.bandwidthHz(), link.durationSeconds(), 1, link.noisePowerWatts() * factor, link.totalPowerWatts());
        assertThat(solve(cell.withChannel(Channel.ofGains(gains)).withLink(scaled))
                        .evaluation()
                        .worstLogError())
                .isCloseTo(solve(cell).evaluation().worstLogError(), within(1e-5));
    }

    @Property(seed = "3", tries = 60)
    void noFeasibleDirectionLowersTheErrorToFirstOrder(@ForAll long seed) {
        Cell cell = anyCell(seed, 8, 3);
        Evaluation answer = solve(cell).evaluation();

        // A real fall shows at both radii. The simplex method now and then finds a false one in a degenerate programme.
        assertThat(Math.min(
                        new SteepestDescent(answer).fallWithin(1e-4), 2 * new SteepestDescent(answer).fallWithin(5e-5)))
                .isLessThan(2e-6);
    }

    @Property(seed = "4")
    void provesCellsWithoutInterference(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40) int users,
            @ForAll @IntRange(min = 1, max = 8) int tasks) {
        Cell drawn = anyCell(seed, users, tasks);
        Allocation allocation = solve(drawn.withChannel(drawn.channel().withoutInterference()));
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().breaches()).isEmpty();
        assertThat(allocation.evaluation().worstLogError())
                .isLessThanOrEqualTo(solve(drawn).evaluation().worstLogError() + 1e-7);
    }

    @Property(seed = "5")
    void provesCellsWithOneUserATask(@ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int users) {
        Allocation allocation = solve(anyCell(seed, users, users));
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().breaches()).isEmpty();
    }

    @Property(seed = "6", tries = 60)
    void matchesBruteForceAndBoundsIt(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 3) int users,
            @ForAll @IntRange(min = 1, max = 3) int tasks) {
        Cell cell = anyCell(seed, users, tasks);
        Allocation allocation = solve(cell);
        double best = bestOnAGrid(cell, new double[users], 0, users == 2 ? 100 : 24);
        assertThat(allocation.evaluation().worstLogError()).isLessThanOrEqualTo(best + 1e-5);
        assertThat(allocation.solution().lowerBound().orElseThrow()).isLessThanOrEqualTo(Math.exp(best + 1e-5));
    }

    /** Each user's weight runs over six decades and zero; the weights are then scaled up to the budget or a cap. */
    private static double bestOnAGrid(Cell cell, double[] weights, int user, int steps) {
        if (user == weights.length) {
            double scale = cell.link().totalPowerWatts()
                    / Math.max(Arrays.stream(weights).sum(), 1e-9);
            double[] powers = new double[user];
            Arrays.setAll(
                    powers,
                    k -> Math.min(weights[k] * scale, cell.users().get(k).maxPowerWatts()));
            Evaluation evaluation = Evaluation.of(cell, powers);
            for (int k = 0; k < user; k++) {
                if (evaluation.rate(k) < cell.minRate(k)) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            return evaluation.worstLogError();
        }
        double best = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= steps; step++) {
            weights[user] = step == steps ? 0 : Math.pow(1e-6, (double) step / steps);
            best = Math.min(best, bestOnAGrid(cell, weights, user + 1, steps));
        }
        return best;
    }
}
