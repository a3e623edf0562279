package dev.lcpa.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Warning;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.GoalCells;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.registry.AutoSolver;
import dev.lcpa.solver.registry.Solvers;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Targets, losses and slack, on every radio. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class GoalsTest {

    private static final Solver AUTO = new AutoSolver();

    private static Allocation run(Solver solver, Cell cell, double slack) {
        return solver.allocate(
                cell,
                SolverOptions.DEFAULTS.withSlack(slack).withMaxIterations(solver == AUTO ? 1_000_000 : 300),
                SmallCells.plenty());
    }

    @Property(seed = "1")
    void targetsOnlyRescaleTheCurves(@ForAll long seed) {
        Cell plain = GoalCells.anyRadio(seed);
        double[] targets =
                new Random(seed).doubles(plain.taskCount(), 0.02, 0.2).toArray();
        Cell aimed = GoalCells.withTasks(plain, (task, m) -> task.withTargetError(targets[m]));
        Cell rescaled = GoalCells.withTasks(
                plain,
                (task, m) -> new Task(
                        task.id(),
                        task.userIds(),
                        task.curve(),
                        task.sampleBits(),
                        task.historicalSamples(),
                        task.safetyFactor() / targets[m]));
        Allocation found = run(AUTO, aimed, 0);

        assertThat(found.evaluation().worstLogError())
                .isCloseTo(run(AUTO, rescaled, 0).evaluation().worstLogError(), within(0.03));
        assertThat(found.lowerBound()).isEmpty();
        assertThat(found.worstRatioBound().orElseThrow())
                .isLessThanOrEqualTo(found.evaluation().worstRatio());
        assertThat(found.boundDropped()).isFalse();
    }

    @Property(seed = "2")
    void aSlackIsKeptAndNeverHarmsMoreThanItHelps(@ForAll long seed, @ForAll boolean floored) {
        Cell cell = floored ? GoalCells.withFirstTaskNearItsFloor(GoalCells.anyRadio(seed)) : GoalCells.anyRadio(seed);
        Allocation strict = run(AUTO, cell, 0);
        Allocation eased = run(AUTO, cell, 0.05);

        GoalCells.assertEases(strict, eased, 0.05);
    }

    @Property(seed = "3", tries = 30)
    void thePapersSolversAndGlobalKeepASlackToo(@ForAll long seed) {
        Cell cell = GoalCells.withFirstTaskNearItsFloor(
                SmallCells.withoutInterference(SmallCells.crowded(seed, 3, 3, -95)));

        for (String name : List.of("global", "mm", "analytical", "mirror-prox")) {
            GoalCells.assertEases(run(Solvers.named(name), cell, 0), run(Solvers.named(name), cell, 0.02), 0.02);
        }
    }

    /** Without interference, the least power for a task's allowed error is a closed form, and the rest goes to the other. */
    @Test
    void aTaskAtItsFloorIsHeldAtTheSlackAndTheRestGoesOn() {
        Cell cell = GoalCells.direct(new Curve(2, 0.9, 0.3), Curve.of(5, 0.6));
        Allocation strict = run(AUTO, cell, 0);
        Evaluation eased = run(AUTO, cell, 0.02).evaluation();
        double samples = cell.tasks().get(0).curve().samplesFor(1.02 * strict.worstError());
        double held = Math.expm1(samples / cell.taskSamplesPerNat(0)) / cell.snr(0, 1);
        Evaluation wanted = Evaluation.of(cell, new double[] {held, cell.link().totalPowerWatts() - held});

        assertThat(codes(strict.warnings())).contains("floor-decides");
        assertThat(codes(eased.warnings())).doesNotContain("floor-decides");
        assertThat(eased.weightedError(1))
                .isCloseTo(wanted.weightedError(1), withinPercentage(0.2))
                .isLessThan(strict.worstError() / 3);
    }

    /** The search is local, so a rare cell may keep more. */
    @Test
    void underFadingAHeldTaskKeepsLittleMoreThanTheSlackNeeds() {
        Scenario macro = Preset.find("nr-macro").orElseThrow().scenario().withSnapshots(32);

        double[] surpluses = IntStream.range(0, 60)
                .mapToDouble(seed -> {
                    Cell cell = GoalCells.withFirstTaskNearItsFloor(macro.draw(seed, 0));
                    double needed = cell.tasks()
                            .get(0)
                            .curve()
                            .samplesFor(1.02 * run(AUTO, cell, 0).worstError());
                    return run(AUTO, cell, 0.02).evaluation().taskSamples(0) / needed;
                })
                .sorted()
                .toArray();

        assertThat(surpluses[0]).isGreaterThanOrEqualTo(1 - 1e-6);
        assertThat(surpluses[57]).isLessThan(1.3);
    }

    @Test
    void twoTasksAtOneFloorAreHeldTogether() {
        Cell cell = GoalCells.direct(new Curve(2, 0.9, 0.3), new Curve(2, 0.9, 0.3), Curve.of(5, 0.6));

        assertThat(run(AUTO, cell, 0.02).evaluation().weightedError(2))
                .isLessThan(run(AUTO, cell, 0).worstError() / 3);
    }

    @Test
    void likeTasksSpendNoSlack() {
        Cell cell = GoalCells.direct(Curve.of(5, 0.6), Curve.of(5, 0.6), Curve.of(5, 0.6));

        assertThat(run(AUTO, cell, 0.1).solution().powersWatts())
                .isEqualTo(run(AUTO, cell, 0).solution().powersWatts());
    }

    @Test
    void aSlackThatTheTimeLimitCutsShortSaysSo() {
        Cell cell = GoalCells.direct(new Curve(2, 0.9, 0.3), Curve.of(5, 0.6));
        Allocation hurried = AUTO.allocate(cell, SolverOptions.DEFAULTS.withSlack(0.02), SmallCells.afterReadings(3));

        assertThat(codes(hurried.warnings())).contains("slack-cut-short");
    }

    @Test
    void aLossIsNotCappedAndNeedsTargetsBesideAnErrorRate() {
        Cell mixed = GoalCells.withTasks(
                GoalCells.direct(Curve.of(5, 0.6), new Curve(900, 0.5, 40)),
                (task, m) -> m == 1 ? task.withMetric(Metric.LOSS) : task);
        Allocation aimed =
                run(AUTO, GoalCells.withTasks(mixed, (task, m) -> task.withTargetError(m == 1 ? 30 : 0.01)), 0);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> AUTO.allocate(mixed))
                .withMessageContaining("targetError");
        assertThat(aimed.worstError()).isGreaterThan(40);
        assertThat(aimed.evaluation().ratio(0)).isCloseTo(aimed.evaluation().ratio(1), withinPercentage(1e-3));
        assertThat(codes(aimed.warnings())).contains("target-out-of-reach").doesNotContain("curve-above-one");
        assertThat(codes(Evaluation.of(mixed, new double[2]).warnings())).contains("loss-without-samples");
    }

    /** The first task is reported at a ratio of 2 with no samples at all, which the second cannot come near. */
    @Test
    void anAnswerIsNotOptimalWhereGivingUpATaskReportsALowerRatio() {
        Cell cell = GoalCells.withTasks(
                GoalCells.direct(Curve.of(500, 0.5), Curve.of(5, 0.5)),
                (task, m) -> task.withTargetError(m == 0 ? 0.5 : 0.005));

        Allocation found = run(AUTO, cell, 0);
        Evaluation givenUp = Evaluation.of(cell, new double[] {0, cell.link().totalPowerWatts()});

        assertThat(givenUp.worstRatio()).isLessThan(0.95 * found.evaluation().worstRatio());
        assertThat(found.worstRatioBound().orElseThrow()).isLessThanOrEqualTo(givenUp.worstRatio());
        assertThat(found.solution().status()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void anErrorThatHistoryKeepsBelowOneCapsNeitherTheBoundNorTheTrace() {
        Cell cell = GoalCells.withTasks(
                GoalCells.direct(Curve.of(5, 0.5), Curve.of(5, 0.5)),
                (task, m) -> new Task(task.id(), task.userIds(), task.curve(), task.sampleBits(), 100, 1)
                        .withTargetError(m == 0 ? 0.5 : 0.005));

        Allocation found = AUTO.allocate(cell, SolverOptions.DEFAULTS.withTrace(), SmallCells.plenty());
        double ratio = found.evaluation().worstRatio();

        assertThat(ratio).isGreaterThan(2);
        assertThat(found.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.worstRatioBound().orElseThrow()).isCloseTo(ratio, withinPercentage(1e-3));
        assertThat(found.solution().trace()).isNotEmpty().allMatch(traced -> traced >= 0.999 * ratio);
    }

    /** The first task's target is what it gets with no targets at all, so it can be met. */
    @Property(seed = "4")
    void aTargetThatCanBeMetIsMetWhateverTheOtherTasksWant(@ForAll long seed, @ForAll boolean othersAreHopeless) {
        Cell plain = GoalCells.anyRadio(seed);
        double target = 1.05 * AUTO.allocate(plain).evaluation().weightedError(0);
        Assume.that(target < 1);
        Cell cell = GoalCells.withTasks(
                plain,
                (task, m) -> m == 0
                        ? task.withTargetError(target)
                        : othersAreHopeless
                                ? new Task(task.id(), task.userIds(), new Curve(5, 0.4, 0.2), task.sampleBits(), 20, 1)
                                        .withTargetError(0.05)
                                : task);

        assertThat(AUTO.allocate(cell).evaluation().ratio(0)).isLessThanOrEqualTo(1);
        assertThat(run(AUTO, cell, 0.3).evaluation().ratio(0)).isLessThanOrEqualTo(1);
    }

    @Test
    void aLoneTargetTakesNoMoreThanItNeeds() {
        Cell cell = GoalCells.direct(Curve.of(5, 0.6), Curve.of(5, 0.6));
        double even = AUTO.allocate(cell).worstError();
        Evaluation found = AUTO.allocate(
                        GoalCells.withTasks(cell, (task, m) -> m == 0 ? task.withTargetError(1.3 * even) : task))
                .evaluation();

        assertThat(found.worstRatio()).isBetween(0.99, 1.0);
        assertThat(found.weightedError(1)).isLessThan(even);
    }

    @Test
    void aFloorThatDecidesGetsASlackByDefault() {
        Cell cell = GoalCells.direct(new Curve(2, 0.9, 0.3), Curve.of(5, 0.6));

        assertThat(AUTO.allocate(cell).solution().powersWatts())
                .isEqualTo(run(AUTO, cell, 0.02).solution().powersWatts());
    }

    private static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }
}
