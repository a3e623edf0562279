package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.RadioFeature;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.registry.AutoSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class AutoSchedulerPropertiesTest {
    @Property(seed = "1")
    void moreLayersNeverHurtAndEveryBoundHolds(@ForAll long seed, @ForAll boolean inSlots) {
        Cell cell = Schedules.anyCell(seed, 8);
        List<Schedule> fewer = new ArrayList<>();
        for (int layers = 1; layers <= 4; layers++) {
            Optional<Schedule> found = Schedules.auto(cell, layers, inSlots ? 12 : 0);
            assertThat(found.isPresent() || fewer.isEmpty()).isTrue();
            for (Schedule other : fewer) {
                assertThat(Schedules.logError(found.get())).isLessThanOrEqualTo(Schedules.logError(other) + 1e-6);
            }
            if (!inSlots
                    && (layers == 1
                            || (layers == 2
                                    && !cell.channel().fades()
                                    && cell.link().rateModel() instanceof McsTable))) {
                found.ifPresent(
                        exact -> assertThat(exact.summary().solution().status()).isEqualTo(Status.OPTIMAL));
            }
            found.ifPresent(fewer::add);
        }
        Assume.that(fewer.size() > 1);
    }

    @Property(seed = "8")
    void largerCellsAreProvedUpToTwoLayers(@ForAll long seed, @ForAll boolean two) {
        Cell drawn = Schedules.anyCell(seed, 60);
        Assume.that(!two || !drawn.channel().fades());
        Cell cell = drawn.link().rateModel() instanceof McsTable || !two
                ? drawn
                : drawn.withLink(drawn.link().withRateModel(Schedules.QAM256));

        Schedule found = Schedules.assumeFeasible(cell, Frame.ofLayers(two ? 2 : 1));

        assertThat(found.summary().solution().status()).isEqualTo(Status.OPTIMAL);
    }

    @Property(seed = "2")
    void anAllocationThatFitsIsNeverBetter(@ForAll long seed) {
        Cell cell = Schedules.anyCell(seed, 8);
        Evaluation allocation = new AutoSolver()
                .allocate(cell, SolverOptions.DEFAULTS, Deadline.after(Duration.ofMinutes(1)))
                .evaluation();
        int layers = Math.max(1, (int) Arrays.stream(allocation.powersWatts())
                .filter(watts -> watts > 0)
                .count());

        assertThat(Schedules.logError(Schedules.auto(cell, layers, 0).orElseThrow()))
                .isLessThanOrEqualTo(allocation.worstLogError() + 1e-6);
    }

    /**
     * No task can gain unless one that is no better off loses, which is the least worst error and the rule for ties.
     * Patterns of three users come from a search, which is held only to the worst error.
     */
    @Property(seed = "3")
    void threeUsersMatchTheEnumerationOfAllPatterns(@ForAll long seed, @ForAll boolean mmse) {
        Cell drawn =
                NrCells.draw(seed, 3, mmse ? Receiver.MMSE : Receiver.MRC, TestCells.unevenTable(new Random(seed)));
        Cell cell = seed % 3 == 0 ? NrCells.withMinSamples(drawn, seed) : drawn;
        for (int layers = 1; layers <= 3; layers++) {
            Enumeration all = new Enumeration(cell, layers);
            Optional<Schedule> found = Schedules.auto(cell, layers, 0);
            assertThat(found.isPresent()).isEqualTo(all.meetsTheFloors());
            Statistics.label("feasible")
                    .collect(found.isPresent())
                    .coverage(cases -> cases.check(true).percentage(share -> share > 70));
            if (found.isPresent()) {
                Evaluation means = found.get().summary().evaluation();
                if (layers < 3) {
                    all.assertNoTaskCanGain(means, 1e-3);
                } else {
                    all.assertTheWorstCannotGain(means, 0.03);
                }
            }
        }
    }

    @Example
    void aCornerOfAnUnevenTableThatNoSlopeLeadsToIsFound() {
        threeUsersMatchTheEnumerationOfAllPatterns(-677_546_624, true);
        threeUsersMatchTheEnumerationOfAllPatterns(265_232, false);
    }

    @Property(seed = "4")
    void theDurationInARefusalWouldDo(@ForAll long seed, @ForAll boolean several) {
        Cell drawn = Schedules.anyCell(seed, 6);
        Cell cell = TestCells.withUser(drawn, 0, user -> user.withSampleBounds(1e7, Double.POSITIVE_INFINITY));
        int layers = several ? 2 : 1;
        InfeasibleBoundsException refusal = catchThrowableOfType(
                InfeasibleBoundsException.class, () -> Schedules.run(Scheduler.AUTO, cell, Frame.ofLayers(layers)));

        assertThat(refusal.userIds()).contains("ue-1");
        Assume.that(refusal.requiredDurationSeconds().isPresent());
        double seconds = refusal.requiredDurationSeconds().orElseThrow();
        assertThat(Schedules.auto(cell.withLink(cell.link().withDurationSeconds(seconds)), layers, 0))
                .isPresent();
        assertThat(Schedules.auto(cell.withLink(cell.link().withDurationSeconds(0.999 * seconds)), layers, 0))
                .isEmpty();
    }

    @Property(seed = "5")
    void aTimeLimitLeavesAScheduleThatKeepsEveryLimit(@ForAll long seed, @ForAll Scheduler scheduler) {
        Cell cell = Schedules.anyCell(seed, 8);
        Assume.that(Schedules.auto(cell, 1, 0).isPresent());
        AtomicLong ticks = new AtomicLong();
        Deadline deadline = Deadline.after(Duration.ofNanos(Math.floorMod(seed, 40)), ticks::incrementAndGet);

        Schedules.audited(cell, scheduler.schedule(cell, Frame.ofLayers(3), SolverOptions.DEFAULTS, deadline));
    }

    @Property(seed = "6")
    void oneLayerInSlotsMatchesEveryWayToDealThem(@ForAll long seed) {
        Cell cell = NrCells.draw(seed, 3, Receiver.MRC, Schedules.QAM256);
        int slots = 1 + Math.floorMod(seed, 9);
        double best = Double.POSITIVE_INFINITY;
        for (int first = 0; first <= slots; first++) {
            for (int second = 0; first + second <= slots; second++) {
                double[] rates = {first, second, slots - first - second};
                Arrays.setAll(
                        rates,
                        user -> rates[user]
                                / slots
                                * Schedules.QAM256.rate(
                                        cell.snr(user, cell.users().get(user).maxPowerWatts())));
                best = Math.min(best, Delivery.of(cell, rates).worstLogError());
            }
        }

        assertThat(Schedules.logError(Schedules.auto(cell, 1, slots).orElseThrow()))
                .isCloseTo(best, within(1e-7));
    }

    @Property(seed = "7")
    void theBaselinesAreFairAndNeverBeatAuto(@ForAll long seed) {
        Cell cell = NrCells.draw(seed, 2 + Math.floorMod(seed, 6), Receiver.MMSE, Schedules.QAM256);
        Schedule turns = Schedules.run(Scheduler.ROUND_ROBIN, cell, Frame.ofLayers(2));
        Schedule fair = Schedules.run(Scheduler.PROPORTIONAL_FAIR, cell, Frame.ofLayers(2));
        Schedule auto = Schedules.auto(cell, 2, 0).orElseThrow();

        assertThat(sumOfLogs(fair)).isGreaterThanOrEqualTo(sumOfLogs(turns) - 1e-9);
        assertThat(Schedules.logError(auto))
                .isLessThanOrEqualTo(Math.min(Schedules.logError(turns), Schedules.logError(fair)) + 1e-6);
        boolean unbounded = cell.users().stream().allMatch(user -> Double.isInfinite(user.maxSamples()));
        Statistics.label("unbounded")
                .collect(unbounded)
                .coverage(cases -> cases.check(true).percentage(share -> share > 25));
        if (unbounded) {
            // At the largest sum of logs, no other schedule has proportional changes that add up to a gain.
            Evaluation rates = fair.summary().evaluation();
            assertThat(auto.turns())
                    .allSatisfy(turn -> assertThat(
                                    IntStream.range(0, turn.pattern().size())
                                            .mapToDouble(i -> turn.pattern().rate(i)
                                                    / rates.rate(turn.pattern().user(i)))
                                            .sum())
                            .isLessThan(1.005 * cell.userCount()));
        }
    }

    private static double sumOfLogs(Schedule schedule) {
        Evaluation means = schedule.summary().evaluation();
        return IntStream.range(0, means.cell().userCount())
                .mapToDouble(user -> Math.log(Math.max(1e-9, means.userSamples(user))))
                .sum();
    }

    @Property(seed = "21")
    void twoLayersMatchTheEnumerationWithAnEstimateError(@ForAll long seed, @ForAll boolean mmse) {
        Receiver receiver = mmse ? Receiver.MMSE : Receiver.MRC;
        Cell cell = NrCells.estimated(
                NrCells.draw(seed, 3, receiver, TestCells.unevenTable(new Random(seed))), seed, 1, receiver);

        for (int layers = 1; layers <= 2; layers++) {
            new Enumeration(cell, layers)
                    .assertNoTaskCanGain(
                            Schedules.auto(cell, layers, 0)
                                    .orElseThrow()
                                    .summary()
                                    .evaluation(),
                            1e-3);
        }
    }

    /** The audit scores each grant through the channel, which shares nothing with a lone sender's formula. */
    @Property(seed = "22")
    void aSharedBandHearsTheEstimateError(@ForAll long seed, @ForAll Scheduler scheduler, @ForAll boolean fades) {
        Cell exact = NrCells.draw(seed, 4, Receiver.MMSE, seed % 2 == 0 ? Schedules.QAM256 : RateModel.SHANNON);
        Cell cell = NrCells.estimated(
                exact.withLink(exact.link().withResourceBlocks(12)), seed, fades ? 3 : 1, Receiver.MMSE);
        Frame frame = Frame.ofLayers(1 + Math.floorMod(seed, 2)).withSharing(Sharing.BAND);
        Evaluation means = Schedules.run(scheduler, cell, frame).summary().evaluation();

        assertThat(means.scoredIn(RadioFeature.ESTIMATE_ERROR.removedFrom(cell)).worstLogError())
                .isLessThanOrEqualTo(means.worstLogError());
    }
}
