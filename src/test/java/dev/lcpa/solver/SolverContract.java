package dev.lcpa.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.User;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.registry.AutoSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every solver must do. A subclass names the solver, and says how it treats constraints. */
public abstract class SolverContract {

    /** What a solver does with a kind of constraint. Silence is not among the choices. */
    protected enum Treatment {
        KEEPS,
        WARNS,
        REFUSES
    }

    protected abstract Solver solver();

    protected abstract Treatment sampleBounds();

    protected Treatment caps() {
        return Treatment.KEEPS;
    }

    /** A small cell with interference to which the solver applies. */
    protected Cell cell(long seed) {
        return TestCells.urban(seed, 5, 8, 2, 1);
    }

    /** The kinds of link beyond the paper's. */
    protected enum Radio {
        TABLE,
        OWN_TABLE,
        TABLE_WITHOUT_INTERFERENCE,
        MMSE,
        TABLE_AND_MMSE,
        NO_BUDGET,
        ESTIMATE_ERROR
    }

    /** The users and tasks of {@link #cell}, on such a link. */
    private Cell cell(Radio radio, long seed) {
        Cell cell = cell(seed);
        Link table = cell.link().withRateModel(McsTable.exact(NrTable.QAM64, McsTable.DEFAULT_GAP_DB));
        double[][][] h = TestCells.rayleighVectors(new Random(seed), cell.userCount(), 3, -100, -85);
        return switch (radio) {
            case TABLE -> cell.withLink(table);
            case OWN_TABLE -> cell.withLink(table.withRateModel(TestCells.unevenTable(new Random(seed))));
            case TABLE_WITHOUT_INTERFERENCE ->
                SmallCells.withoutInterference(cell).withLink(table);
            case MMSE -> cell.withChannel(Receiver.MMSE.of(h[0], h[1]));
            case TABLE_AND_MMSE ->
                cell.withChannel(Receiver.MMSE.of(h[0], h[1])).withLink(table);
            case ESTIMATE_ERROR ->
                cell.withChannel(Channel.maximalRatio(h[0], h[1]).withEstimateErrorDb(-10));
            case NO_BUDGET ->
                new Cell(
                        table.withTotalPowerWatts(Link.NO_BUDGET),
                        cell.users().stream()
                                .map(user -> user.withMaxPowerWatts(0.01))
                                .toList(),
                        cell.channel(),
                        cell.tasks());
        };
    }

    /** The kinds of link on which the solver answers 422. */
    protected Set<Radio> refused() {
        return Set.of();
    }

    @ParameterizedTest
    @EnumSource(Radio.class)
    void modelsEachKindOfLinkOrSaysThatItDoesNot(Radio radio) {
        Cell cell = cell(radio, 13);
        if (refused().contains(radio)) {
            assertThatThrownBy(() -> allocate(cell)).isInstanceOf(NotApplicableException.class);
            return;
        }
        Allocation allocation = allocate(cell);
        double best =
                new AutoSolver().allocate(cell, SolverOptions.DEFAULTS, ample()).worstError();
        boolean ignores = !solver().capabilities()
                .models()
                .containsAll(
                        radio == Radio.ESTIMATE_ERROR ? Set.of(RadioFeature.ESTIMATE_ERROR) : Capabilities.EXACT_RADIO);

        assertWithinBudgetAndCaps(allocation);
        assertThat(allocate(cell(radio, 13)).solution().powersWatts())
                .isEqualTo(allocation.solution().powersWatts());
        assertThat(allocation.worstError()).isGreaterThanOrEqualTo(best * (1 - 1e-6));
        assertThat(allocation.lowerBound().orElse(0)).isLessThanOrEqualTo(best * (1 + 1e-7));
        assertThat(allocation.warnings().stream()
                        .anyMatch(warning -> warning.code().equals("radio-ignored")))
                .isEqualTo(ignores);
        assertThat(ignores && allocation.solution().status() == Status.OPTIMAL).isFalse();
        for (long readings : new long[] {0, 3, 10, 40, 200}) {
            Allocation hurried = solver().allocate(cell(radio, 13), SolverOptions.DEFAULTS, afterReadings(readings));
            assertWithinBudgetAndCaps(hurried);
            assertThat(hurried.lowerBound().orElse(0)).isLessThanOrEqualTo(best * (1 + 1e-7));
        }
    }

    protected static Deadline ample() {
        return Deadline.after(Duration.ofMinutes(1));
    }

    /** A deadline that passes once its clock has been read this many times. */
    protected static Deadline afterReadings(long readings) {
        return Deadline.after(Duration.ofNanos(readings), new AtomicLong()::getAndIncrement);
    }

    protected Allocation allocate(Cell cell) {
        return solver().allocate(cell, SolverOptions.DEFAULTS, ample());
    }

    protected static void assertWithinBudgetAndCaps(Allocation allocation) {
        Evaluation evaluation = allocation.evaluation();
        Cell cell = evaluation.cell();
        assertThat(evaluation.totalPowerWatts()).isLessThanOrEqualTo(cell.link().totalPowerWatts());
        for (int k = 0; k < cell.userCount(); k++) {
            assertThat(evaluation.powerWatts(k))
                    .isBetween(0.0, cell.users().get(k).maxPowerWatts());
        }
        assertThat(allocation.worstError()).isBetween(0.0, 1.0);
        assertThat(allocation.boundDropped()).isFalse();
    }

    private static Cell withGains(Cell cell, UnaryOperator<double[][]> change) {
        return cell.withChannel(Channel.ofGains(change.apply(TestCells.matrixOf(cell.channel()))));
    }

    private static Cell withGainsTimes(Cell cell, double factor) {
        return withGains(
                cell,
                gains -> Arrays.stream(gains)
                        .map(row ->
                                Arrays.stream(row).map(gain -> gain * factor).toArray())
                        .toArray(double[][]::new));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void usesTheBudgetAndGivesTheSamePowersTwice(long seed) {
        Allocation allocation = allocate(cell(seed));
        assertWithinBudgetAndCaps(allocation);
        assertThat(allocation.evaluation().totalPowerWatts()).isCloseTo(0.02, withinPercentage(1));
        assertThat(allocation.solution().status()).isNotEqualTo(Status.STOPPED);
        assertThat(allocate(cell(seed)).solution().powersWatts())
                .isEqualTo(allocation.solution().powersWatts());
    }

    @Test
    void isUnchangedByRescalingGainsAndNoiseTogether() {
        Cell cell = cell(4);
        Link link = cell.link();
        Link louder = new Link(
                link.bandwidthHz(), link.durationSeconds(), 1, link.noisePowerWatts() * 1e9, link.totalPowerWatts());
        assertThat(allocate(withGainsTimes(cell, 1e9).withLink(louder)).worstError())
                .isCloseTo(allocate(cell).worstError(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e-6, 1e6})
    void answersAtAnySignalToNoiseRatio(double factor) {
        assertWithinBudgetAndCaps(allocate(withGainsTimes(cell(5), factor)));
    }

    @Test
    void givesNoPowerToAUserOutOfCoverage() {
        Cell cell = withGains(cell(6), gains -> {
            gains[1][1] = 0;
            return gains;
        });
        Allocation allocation = allocate(cell);
        assertWithinBudgetAndCaps(allocation);
        assertThat(allocation.evaluation().powerWatts(1)).isZero();
        assertThat(allocation.evaluation().totalPowerWatts()).isPositive();
    }

    @Test
    void givesNoPowerToAUserInNoTask() {
        Cell cell = cell(7);
        int idle = cell.userCount();
        List<User> users = new ArrayList<>(cell.users());
        users.add(User.of("idle"));
        double[][] gains = Arrays.copyOf(TestCells.matrixOf(cell.channel()), idle + 1);
        Arrays.setAll(gains, k -> k < idle ? Arrays.copyOf(gains[k], idle + 1) : new double[idle + 1]);
        gains[idle][idle] = 1e-6;
        Allocation allocation = allocate(new Cell(cell.link(), users, Channel.ofGains(gains), cell.tasks()));
        assertThat(allocation.evaluation().powerWatts(idle)).isZero();
        assertThat(allocation.worstError()).isCloseTo(allocate(cell).worstError(), withinPercentage(0.1));
    }

    @Test
    void answersWhenDataCannotImproveATask() {
        Allocation allocation = allocate(TestCells.withCurve(cell(8), 0, Curve.of(0.4, 0)));
        assertWithinBudgetAndCaps(allocation);
        assertThat(allocation.evaluation().error(0)).isCloseTo(0.4, withinPercentage(1e-9));
    }

    @Test
    void keepsCapsOrRefusesThem() {
        Cell cell = cell(9);
        for (int k = 0; k < cell.userCount(); k += 2) {
            cell = TestCells.withUser(cell, k, user -> user.withMaxPowerWatts(1e-5));
        }
        Cell capped = cell;
        if (caps() == Treatment.REFUSES) {
            assertThatThrownBy(() -> allocate(capped)).isInstanceOf(NoAnswerException.class);
        } else {
            assertWithinBudgetAndCaps(allocate(capped));
        }
    }

    @Test
    void neverBreaksASampleBoundInSilence() {
        Cell free = cell(10);
        Evaluation unbounded = allocate(free).evaluation();
        int busiest = 0;
        for (int k = 0; k < free.userCount(); k++) {
            busiest = unbounded.userSamples(k) > unbounded.userSamples(busiest) ? k : busiest;
        }
        double half = unbounded.userSamples(busiest) / 2;
        Cell cell = TestCells.withUser(free, busiest, user -> user.withSampleBounds(half / 2, half));
        switch (sampleBounds()) {
            case KEEPS -> assertThat(allocate(cell).evaluation().breaches()).isEmpty();
            case WARNS ->
                assertThat(allocate(cell).warnings()).extracting(Warning::code).contains("max-samples-exceeded");
            case REFUSES -> assertThatThrownBy(() -> allocate(cell)).isInstanceOf(NoAnswerException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 2, 5, 20})
    void returnsAFeasiblePointWheneverTimeRunsOut(long readings) {
        Allocation allocation = solver().allocate(cell(11), SolverOptions.DEFAULTS, afterReadings(readings));
        assertWithinBudgetAndCaps(allocation);
        Allocation unhurried = allocate(cell(11));
        if (allocation.solution().status() != Status.STOPPED) {
            assertThat(allocation.worstError()).isCloseTo(unhurried.worstError(), withinPercentage(0.1));
        }
        allocation
                .lowerBound()
                .ifPresent(bound -> assertThat(bound).isLessThanOrEqualTo(unhurried.worstError() * (1 + 1e-9)));
    }

    @Test
    void tracesEachIterationOnlyOnRequest() {
        assertThat(allocate(cell(12)).solution().trace()).isEmpty();
        Solution traced =
                solver().solve(cell(12), SolverOptions.DEFAULTS.withTrace().withMaxIterations(3), ample());
        assertThat(traced.iterations()).isLessThanOrEqualTo(3);
        assertThat(traced.trace())
                .hasSize(traced.iterations())
                .allSatisfy(error -> assertThat(error).isBetween(0.0, 1.0));
    }

    @ParameterizedTest
    @EnumSource(Radio.class)
    void aTaskWhoseLastUserLeftIsOnlyAWarning(Radio radio) {
        Cell before = cell(radio, 1);
        Assumptions.assumeTrue(radio != Radio.NO_BUDGET || caps() != Treatment.REFUSES);
        List<Task> tasks = new ArrayList<>(before.tasks());
        tasks.add(0, new Task("left", List.of(), Curve.of(4, 0.5), 1000, 100, 1));

        Allocation allocation = solver().allocate(
                        new Cell(before.link(), before.users(), before.channel(), tasks),
                        SolverOptions.DEFAULTS,
                        Deadline.after(Duration.ofMillis(300)));

        assertThat(allocation.evaluation().weightedError(0)).isCloseTo(0.4, within(1e-12));
        assertThat(allocation.warnings())
                .anyMatch(warning -> warning.code().equals("task-out-of-coverage")
                        && warning.detail().contains("'left'"));
    }
}
