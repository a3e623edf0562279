package dev.lcpa.quota;

import static dev.lcpa.quota.Loop.alike;
import static dev.lcpa.quota.Loop.withLending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Warning;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotaPlannerTest {

    private static final QuotaPlanner ON_BLOCKS = new QuotaPlanner(Uplink.ofBlocks(51));
    private static final QuotaPlanner PLAIN = new QuotaPlanner(Uplink.PLAIN);

    private static Stream<QuotaPlanner> both() {
        return Stream.of(ON_BLOCKS, PLAIN);
    }

    @Test
    void itStartsWithEqualSharesAndNoPromise() {
        QuotaPlan plan = new Loop(ON_BLOCKS, alike(2)).plan(60);

        assertThat(plan.percents().values()).containsExactly(45, 45);
        assertThat(plan.forecast()).isEmpty();
    }

    @Test
    void aPlainUplinkIsSplitByTheRatesAndFollowsTheirChange() {
        Loop loop = new Loop(PLAIN, alike(2)).play(30, 1000, (m, q) -> (m == 0 ? 4.0 : 16) * q[m]);
        assertThat(loop.percents()[0]).isBetween(78, 82);

        loop.play(5, 970, (m, q) -> (m == 0 ? 4.0 : 4) * q[m]);
        assertThat(loop.percents()[0]).isBetween(45, 55);
    }

    @Test
    void aSenderThatCannotFillItsShareLeavesTheRestToTheOthers() {
        Loop loop = new Loop(PLAIN, alike(3)).play(60, 60, (m, q) -> m == 0 ? Math.min(q[m], 20) * 10.0 : q[m] * 20.0);

        assertThat(loop.held(0)).isGreaterThan(0.97 * 60 * 200);
        assertThat(loop.fewestSamples()).isGreaterThan(0.95 * 60 * 200);
    }

    @Test
    void itBacksOffWhereMoreBlocksDeliverLess() {
        Loop loop = new Loop(ON_BLOCKS, alike(2))
                .play(60, 60, (m, q) -> m == 1 ? 5000.0 : 1000 * Math.exp(-Math.pow((q[0] - 30) / 35.0, 2)));

        assertThat(loop.percents()[0]).isBetween(20, 40);
        assertThat(loop.held(0)).isGreaterThan(0.88 * 60_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.003})
    void itSettlesOnNoQuotasWhereTheyDoNotHelp(double harmOfAPercent) {
        Loop loop = new Loop(ON_BLOCKS, alike(2)).play(80, 80, (m, q) -> 1000 * (1 - harmOfAPercent * (q[0] + q[1])));

        assertThat(loop.periods.subList(70, 80))
                .allMatch(period -> Arrays.stream(period.percents()).sum() == 0);
    }

    @Test
    void withoutExploringItKeepsToWhatItExpectsToBeBest() {
        Loop loop = new Loop(ON_BLOCKS, alike(2)).play(6, 100, (m, q) -> 1000 * (1 + m) * withLending(m, q));
        QuotaPlan kept = ON_BLOCKS.exploring(false).plan(loop.tasks, loop.periods, 94);

        assertThat(kept.percents()).isNotEqualTo(loop.plan(94).percents());
        assertThat(kept.forecast().orElseThrow().worstError())
                .isEqualTo(loop.plan(94).forecast().orElseThrow().worstError());
    }

    @ParameterizedTest
    @MethodSource("both")
    void aSliceWithNothingToSendGetsNoneUntilItHasData(QuotaPlanner planner) {
        BiFunction<Integer, int[], Double> busy =
                (m, q) -> 1000 * (planner == PLAIN ? q[m] / 100.0 : withLending(m, q));
        Loop loop =
                new Loop(planner, alike(2)).play(5, 200, busy).play(5, 195, (m, q) -> m == 0 ? 0 : busy.apply(m, q));
        assertThat(loop.percents()[0]).isZero();
        assertThat(loop.last().warnings()).extracting(Warning::code).contains("task-idle");

        loop.play(40, 190, (m, q) -> m == 0 ? 0 : busy.apply(m, q));
        assertThat(loop.periods.subList(10, 50))
                .filteredOn(period -> period.percents()[0] > 0)
                .hasSizeLessThan(6);

        loop.play(150, 150, busy);
        assertThat(loop.held(0)).isGreaterThan(0.9 * loop.held(1));
    }

    @Test
    void aSmallQuotaThatSeldomBringsAWholeSampleIsNotIdle() {
        Loop loop = new Loop(PLAIN, alike(2));
        loop.periods.addAll(Collections.nCopies(9, new Period(1, new int[] {50, 50}, new double[] {5, 5})));
        loop.periods.addAll(Collections.nCopies(6, new Period(1, new int[] {98, 2}, new double[] {10, 0})));
        assertThat(loop.plan(60).warnings()).isEmpty();
        assertThat(loop.plan(60).percents().get("task-1")).isBetween(45, 55);

        loop.periods.add(new Period(1, new int[] {50, 50}, new double[] {5, 0}));
        assertThat(loop.plan(60).warnings()).extracting(Warning::code).containsExactly("task-idle");
    }

    @Test
    void samplesThatComeInBatchesKeepTheirMeanRate() {
        double[] waiting = new double[2];
        Loop loop = new Loop(PLAIN, alike(2)).play(200, 200, (m, q) -> {
            waiting[m] += q[m];
            double batch = m == 0 ? 128 * Math.floor(waiting[m] / 128) : waiting[m];
            waiting[m] -= batch;
            return batch;
        });

        assertThat(loop.fewestSamples()).isGreaterThan(0.93 * 200 * 50);
    }

    @ParameterizedTest
    @MethodSource("both")
    void aSliceThatNeedsNoMoreGetsNoneOrItsLeast(QuotaPlanner planner) {
        List<Task> tasks = List.of(alike(2).get(0), alike(2).get(1).withHistoricalSamples(1e7));
        Uplink floored = new Uplink(planner.uplink().resourceBlocks(), 80, 1);
        BiFunction<Integer, int[], Double> cell = (m, q) -> 1000 * withLending(m, q);

        assertThat(new Loop(planner, tasks).play(20, 20, cell).periods.subList(1, 20))
                .allMatch(period -> period.percents()[1] == 0);
        assertThat(new Loop(new QuotaPlanner(floored), tasks).play(9, 20, cell).percents()[1])
                .isEqualTo(planner == PLAIN ? 1 : 2);
    }

    @Test
    void targetsAndLossesSetTheSplitAndTheTimeToThem() {
        List<Task> tasks = List.of(
                Task.of("rate", Curve.of(10, 0.5), 0).withTargetError(0.1),
                Task.of("loss", Curve.of(1000, 0.5), 0).withMetric(Metric.LOSS).withTargetError(5));
        Loop loop = new Loop(PLAIN, tasks).play(10, 50, (m, q) -> 10.0 * q[m]);

        assertThat(loop.plan(40).secondsToTargets().orElseThrow()).isCloseTo(40, within(1.5));
        assertThat(loop.play(40, 40, (m, q) -> 10.0 * q[m]).held(1)).isCloseTo(40_000, within(400.0));
    }

    @Test
    void aLoneTargetIsMetAndTheRestGoesToTheOtherTask() {
        List<Task> tasks = List.of(Task.of("aimed", Curve.of(10, 0.5), 0).withTargetError(0.1), alike(1).get(0));
        Loop loop = new Loop(PLAIN, tasks).play(30, 30, (m, q) -> 10.0 * q[m]);

        assertThat(loop.held(0)).isBetween(10_000.0, 11_000.0);
        assertThat(loop.held(1)).isGreaterThan(18_500);
    }

    @Test
    void theDefaultSlackFreesWhatATaskAtItsFloorWouldTake() {
        List<Task> tasks = List.of(Task.of("floored", new Curve(1, 0.5, 0.3), 5000), alike(1).get(0));
        BiFunction<Integer, int[], Double> cell = (m, q) -> 10.0 * q[m];
        Loop strict = new Loop(new QuotaPlanner(Uplink.PLAIN, 0.0, true), tasks).play(30, 30, cell);
        Loop eased = new Loop(PLAIN, tasks).play(3, 30, cell);

        assertThat(strict.held(0)).isGreaterThan(30_000);
        assertThat(eased.percents()[0]).isLessThan(30);
        assertThat(eased.last().forecast().orElseThrow().worstError())
                .isLessThan(1.021 * strict.last().forecast().orElseThrow().worstError());
    }

    @Test
    void tasksInOneSliceShareAQuotaAndOneThatIsHeldGetsAnEqualShare() {
        List<Task> tasks = alike(3);
        Loop loop = new Loop(PLAIN, tasks);
        loop.tasks = List.of(
                new SlicedTask(tasks.get(0), "pair", false),
                new SlicedTask(tasks.get(1), "held", true),
                new SlicedTask(tasks.get(2), "pair", false));

        assertThat(loop.play(9, 50, (m, q) -> m == 1 ? 1000.0 * q[1] : q[0])
                        .last()
                        .percents())
                .containsExactly(Map.entry("pair", 50), Map.entry("held", 50));
    }

    @Test
    void manySlicesEndNearTheBestSplit() {
        double[] full =
                IntStream.range(0, 12).mapToDouble(m -> 4000 * (1 + m % 4)).toArray();
        Loop loop = new Loop(new QuotaPlanner(Uplink.ofBlocks(273)), alike(12))
                .play(40, 40, (m, q) -> full[m] * withLending(m, q));

        assertThat(loop.fewestSamples())
                .isGreaterThan(
                        0.9 * 40 / Arrays.stream(full).map(rate -> 1 / rate).sum());
    }

    @Property(seed = "1", tries = 150)
    void anyPeriodsGiveFiniteFiguresAndQuotasInWholeBlocksWithinTheBand(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = random.nextInt(1, 5);
        Uplink uplink = new Uplink(
                random.nextBoolean() ? 0 : random.nextInt(1, 274), random.nextInt(20, 101), random.nextInt(4));
        Assume.that(uplink.objectionTo(count).isEmpty());
        double wildness = random.nextBoolean() ? 0.3 : 14;
        Loop loop = new Loop(new QuotaPlanner(uplink, random.nextInt(2) * 0.05, true), alike(count));
        for (int turn = random.nextInt(1, 80); turn > 0; turn--) {
            loop.periods.add(new Period(
                    Math.pow(10, random.nextDouble(-0.42, 0.64) * wildness),
                    random.ints(count, 0, 3).map(step -> step * 50 / count).toArray(),
                    random.doubles(count, -1, 1)
                            .map(draw -> draw < -0.7 ? 0 : Math.pow(10, wildness * draw))
                            .toArray()));
        }
        QuotaPlan plan = loop.plan(60);

        assertThat(plan.percents()).isEqualTo(loop.plan(60).percents());
        assertThat(plan.percents().values())
                .allMatch(percent ->
                        percent >= uplink.minPercent() && (percent == 0 || uplink.inWholeBlocks(percent) > 0));
        assertThat(plan.percents().values().stream().mapToInt(Integer::intValue).sum())
                .isLessThanOrEqualTo(uplink.bandPercent());
        assertThat(IntStream.range(0, count).mapToDouble(plan.forecast().orElseThrow()::taskSamples))
                .allMatch(samples -> samples >= 100 && Double.isFinite(samples));
    }

    @Test
    void badArgumentsAreNamed() {
        List<SlicedTask> tasks = new Loop(PLAIN, alike(2)).tasks;

        assertThatThrownBy(() -> PLAIN.plan(tasks, List.of(new Period(1, new int[1], new double[2])), 1))
                .hasMessageContaining("a percentage for each slice");
        assertThatThrownBy(() -> new Period(1, new int[] {60, 60}, new double[2]))
                .hasMessageContaining("at most 100");
        assertThatThrownBy(() -> new QuotaPlanner(new Uplink(51, 90, 46)).plan(tasks, List.of(), 1))
                .hasMessageContaining("minPercent must be at most 45");
    }
}
