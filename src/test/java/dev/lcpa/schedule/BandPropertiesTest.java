package dev.lcpa.schedule;

import static dev.lcpa.schedule.BandCells.BAND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Delivery;
import dev.lcpa.cell.Pattern;
import dev.lcpa.cell.TestCells;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class BandPropertiesTest {
    private static Frame withSomeGrants(long seed) {
        return BAND.withMaxUsersPerSlot(List.of(1, 2, 5, Frame.ANY_NUMBER).get(Math.floorMod(seed >> 8, 4)));
    }

    /** Two users send at their best widths all the time, and the third must still get the blocks that are left. */
    @Test
    void tasksThatFillAllTheTimeDoNotHideThePriceOfAnother() {
        oneLayerMatchesTheEnumerationOfAllWidths(-66);
    }

    @Property(seed = "1")
    void oneLayerMatchesTheEnumerationOfAllWidths(@ForAll long seed) {
        Cell cell = BandCells.unbudgeted(BandCells.any(seed, 3, 7));
        Frame frame = withSomeGrants(seed);
        Enumeration all = new Enumeration(cell, BandCells.allPatterns(cell, frame.maxUsersPerSlot()));
        Optional<Schedule> found = Schedules.auto(cell, frame);

        assertThat(found.isPresent()).isEqualTo(all.meetsTheFloors());
        Assume.that(found.isPresent());
        all.assertNoTaskCanGain(found.orElseThrow().summary().evaluation(), 1e-3);
    }

    @Property(seed = "2")
    void oneLayerWithNoBudgetIsProved(@ForAll long seed) {
        Cell cell = BandCells.unbudgeted(BandCells.any(seed, 40, 1 + Math.floorMod(seed, 275)));

        Schedule found = Schedules.assumeFeasible(cell, withSomeGrants(seed));

        assertThat(found.summary().solution().status()).isEqualTo(Status.OPTIMAL);
    }

    @Property(seed = "3", tries = 40)
    void sharingTheBandNeverLosesToTurns(@ForAll long seed, @ForAll boolean inSlots) {
        Cell cell = BandCells.any(seed, 7, 24);
        Frame turns = new Frame(1 + Math.floorMod(seed, 3), inSlots ? 6 : 0, Sharing.TIME, Frame.ANY_NUMBER);
        Schedule whole = Schedules.assumeFeasible(cell, turns);
        Schedule shared = Schedules.run(Scheduler.AUTO, cell, turns.withSharing(Sharing.BAND));

        assertThat(Schedules.logError(shared)).isLessThanOrEqualTo(Schedules.logError(whole) + 1e-6);
    }

    @Property(seed = "4", tries = 30)
    void fewSlotsComeNearTheBestWayToDealTheirBlocks(@ForAll long seed, @ForAll boolean two) {
        Cell cell = BandCells.unbudgeted(BandCells.any(seed, 3, 7));
        Frame frame = withSomeGrants(seed).withSlots(two ? 2 : 1);
        List<double[]> patterns = BandCells.allPatterns(cell, frame.maxUsersPerSlot());
        double best = Double.POSITIVE_INFINITY;
        for (double[] first : patterns) {
            for (double[] second : two ? patterns : List.of(first)) {
                double[] rates = IntStream.range(0, first.length)
                        .mapToDouble(user -> (first[user] + second[user]) / 2)
                        .toArray();
                if (IntStream.range(0, rates.length).allMatch(user -> rates[user] >= cell.minRate(user))) {
                    best = Math.min(best, Delivery.of(cell, rates).worstLogError());
                }
            }
        }

        Assume.that(Double.isFinite(best));
        assertThat(Schedules.logError(Schedules.run(Scheduler.AUTO, cell, frame)))
                .isLessThanOrEqualTo(best + 0.01);
    }

    @Property(seed = "5", tries = 30)
    void theBaselinesKeepEveryLimitAndNeverBeatTheBound(@ForAll long seed, @ForAll boolean twoLayers) {
        Cell drawn = BandCells.any(seed, 9, 24);
        Cell cell = new Cell(
                drawn.link(),
                drawn.users().stream()
                        .map(user -> user.withSampleBounds(0, user.maxSamples()))
                        .toList(),
                drawn.channel(),
                drawn.tasks());
        Frame frame = new Frame(
                twoLayers ? 2 : 1, 0, Sharing.BAND, withSomeGrants(seed).maxUsersPerSlot());
        double bound = Schedules.run(Scheduler.AUTO, cell, frame)
                .summary()
                .lowerBound()
                .orElseThrow();

        for (Scheduler baseline : List.of(Scheduler.ROUND_ROBIN, Scheduler.PROPORTIONAL_FAIR)) {
            assertThat(Schedules.run(baseline, cell, frame.withSlots(seed % 2 == 0 ? 0 : 9))
                            .worstError())
                    .isGreaterThanOrEqualTo(bound * (1 - 1e-7));
        }
    }

    @Property(seed = "6")
    void noUserCouldSendAsMuchWithLessPower(@ForAll long seed) {
        Cell cell = BandCells.unbudgeted(BandCells.any(seed, 12, 51));
        Assume.that(!cell.channel().fades());
        Pattern.Scorer scorer = new Pattern.Scorer(cell);

        List<Pattern> grants = Schedules.assumeFeasible(cell, BAND).turns().stream()
                .flatMap(turn -> turn.pattern().grants().stream())
                .toList();
        Assume.that(!grants.isEmpty());

        grants.forEach(grant -> assertThat(
                        scorer.score(grant.users(), new double[] {0.999 * grant.powerWatts(0)}, grant.width())
                                .rate(0))
                .isLessThan(grant.rate(0)));
    }

    @Property(seed = "7")
    void aTimeLimitLeavesAScheduleThatKeepsEveryLimit(@ForAll long seed, @ForAll Scheduler scheduler) {
        Cell cell = BandCells.any(seed, 8, 24);
        Assume.that(Schedules.auto(cell, 1, 0).isPresent());
        AtomicLong ticks = new AtomicLong();
        Deadline deadline = Deadline.after(Duration.ofNanos(Math.floorMod(seed, 40)), ticks::incrementAndGet);

        Schedules.audited(
                cell,
                scheduler.schedule(
                        cell, Frame.ofLayers(2).withSharing(Sharing.BAND), SolverOptions.DEFAULTS, deadline));
    }

    @Property(seed = "8", tries = 30)
    void theDurationInARefusalWouldDo(@ForAll long seed) {
        Cell drawn = BandCells.unbudgeted(BandCells.any(seed, 6, 24));
        Cell cell = TestCells.withUser(drawn, 0, user -> user.withSampleBounds(1e8, Double.POSITIVE_INFINITY));
        InfeasibleBoundsException refusal =
                catchThrowableOfType(InfeasibleBoundsException.class, () -> Schedules.run(Scheduler.AUTO, cell, BAND));

        assertThat(refusal.getMessage()).doesNotContain("sharing");
        Assume.that(refusal.requiredDurationSeconds().isPresent());
        double seconds = refusal.requiredDurationSeconds().orElseThrow();
        assertThat(Schedules.auto(cell.withLink(cell.link().withDurationSeconds(seconds)), BAND))
                .isPresent();
        assertThat(Schedules.auto(cell.withLink(cell.link().withDurationSeconds(0.999 * seconds)), BAND))
                .isEmpty();
    }

    @Example
    void aSlotThatTheSharesWouldGiveOneTaskGoesToAWorseOne() {
        fewSlotsComeNearTheBestWayToDealTheirBlocks(1806880942, true);
    }
}
