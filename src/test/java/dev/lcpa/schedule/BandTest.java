package dev.lcpa.schedule;

import static dev.lcpa.schedule.BandCells.BAND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BandTest {
    private static final Frame TURNS = Frame.ofLayers(1).withSharing(Sharing.TIME);

    @Test
    void aNarrowGrantReachesAUserThatTheWholeBandDoesNot() {
        Cell cell = BandCells.atSnrsDb(-10, 20);
        Schedule turns = Schedules.run(Scheduler.AUTO, cell, TURNS);
        Schedule shared = Schedules.run(Scheduler.AUTO, cell, BAND);

        assertThat(turns.summary().warnings())
                .filteredOn(warning -> warning.code().equals("task-out-of-coverage"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.detail()).contains("'a'", "\"band\""));
        assertThat(shared.summary().warnings()).isEmpty();
        assertThat(shared.summary().evaluation().rate(0))
                .isCloseTo(
                        IntStream.rangeClosed(1, 50)
                                .mapToDouble(n -> BandCells.rateAlone(cell, 0, n))
                                .max()
                                .orElseThrow(),
                        within(1e-8));
    }

    @Test
    void aLinkWithBlocksIsSharedUnlessTheFrameSaysOtherwise() {
        Cell cell = BandCells.atSnrsDb(-10, 20);

        assertThat(Scheduler.AUTO.schedule(cell, Frame.ofLayers(1)).frame()).isEqualTo(BAND);
        assertThat(Scheduler.AUTO
                        .schedule(cell.withLink(cell.link().withResourceBlocks(0)), Frame.ofLayers(1))
                        .frame())
                .isEqualTo(TURNS);
    }

    @Test
    void noTurnIsTooShortToGrant() {
        for (int draw = 0; draw < 30; draw++) {
            assertThat(Scheduler.AUTO.schedule(BandCells.edge(draw), BAND).turns())
                    .allMatch(turn -> turn.share() >= 1e-6);
        }
    }

    @Test
    void aUserThatNoGrantReachesGetsNoAdviceToShareTheBand() {
        assertThat(Schedules.run(Scheduler.AUTO, BandCells.atSnrsDb(-40, 20), TURNS)
                        .summary()
                        .warnings())
                .anyMatch(warning -> warning.code().equals("task-out-of-coverage"))
                .noneMatch(warning -> warning.detail().contains("sharing"));
    }

    @Test
    void aFloorThatOnlyANarrowGrantMeetsSaysSoOnEveryRoute() {
        Cell cell = TestCells.withUser(
                BandCells.atSnrsDb(-10, 20), 0, user -> user.withSampleBounds(5, Double.POSITIVE_INFINITY));
        Cell faded = cell.withChannel(Channel.ofSnapshots(List.of(cell.channel(), cell.channel())));

        assertThatThrownBy(() -> Scheduler.AUTO.schedule(cell, TURNS)).hasMessageContaining("sharing");
        assertThatThrownBy(() -> new AutoSolver().allocate(cell)).hasMessageContaining("sharing");
        assertThatThrownBy(() -> new AutoSolver().allocate(faded)).hasMessageContaining("sharing");
        assertThat(Schedules.auto(cell, BAND)).isPresent();
    }

    @Test
    void ofUsersThatAllHaveTheTopMcsTheStrongestSends() {
        Evaluation means = Schedules.run(Scheduler.AUTO, BandCells.atSnrsDb(30, 30, 40, 35), BAND)
                .summary()
                .evaluation();

        assertThat(means.powerWatts(1) + means.powerWatts(3)).isZero();
        assertThat(means.powerWatts(2)).isBetween(1e-6, Units.dbmToWatts(10));
    }

    @Test
    void blocksThatNobodyNeedsLowerThePower() {
        Cell full = BandCells.atSnrsDb(20, 20);
        Cell cell = TestCells.withUser(
                TestCells.withUser(full, 0, user -> user.withSampleBounds(0, 2000)),
                1,
                user -> user.withSampleBounds(0, 2000));
        Evaluation means = Schedules.run(Scheduler.AUTO, cell, BAND).summary().evaluation();

        assertThat(means.userSamples(0)).isCloseTo(2000, within(1e-3));
        // At the top MCS, those samples take about 7 dBm.
        assertThat(Units.wattsToDbm(means.powerWatts(0))).isLessThan(1);
    }

    @Test
    void roundRobinGivesEqualBlocksAndPassesOnWhatAUserCannotUse() {
        assertThat(Schedules.run(Scheduler.ROUND_ROBIN, BandCells.atSnrsDb(30, 35, 40), BAND)
                        .userShares())
                .containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, within(1e-9));
        assertThat(Schedules.run(Scheduler.ROUND_ROBIN, BandCells.atSnrsDb(-21, 35, 40), BAND)
                        .userShares())
                .containsExactly(new double[] {0.02, 0.49, 0.49}, within(1e-9));
        assertThat(Schedules.run(Scheduler.ROUND_ROBIN, BandCells.atSnrsDb(30, 35, 40), BAND.withMaxUsersPerSlot(2))
                        .turns())
                .hasSize(3)
                .allMatch(turn -> turn.pattern().size() == 2 && turn.pattern().blocks(0) == 25);
    }

    @Test
    void atTheEdgeItBeatsTurnsAndBothBaselinesAndASecondLayerHelps() {
        double error = meanLogErrorAtTheEdge(Scheduler.AUTO, BAND);

        assertThat(meanLogErrorAtTheEdge(Scheduler.AUTO, TURNS)).isGreaterThan(error + 0.1);
        assertThat(meanLogErrorAtTheEdge(Scheduler.ROUND_ROBIN, BAND)).isGreaterThan(error + 0.1);
        assertThat(meanLogErrorAtTheEdge(Scheduler.PROPORTIONAL_FAIR, BAND)).isGreaterThan(error + 0.1);
        assertThat(meanLogErrorAtTheEdge(Scheduler.AUTO, Frame.ofLayers(2).withSharing(Sharing.BAND)))
                .isLessThan(error - 0.02);
    }

    private static double meanLogErrorAtTheEdge(Scheduler scheduler, Frame frame) {
        return IntStream.range(0, 8)
                .mapToDouble(draw -> Schedules.logError(Schedules.run(scheduler, BandCells.edge(draw), frame)))
                .average()
                .orElseThrow();
    }

    @Test
    void aScheduleScoresTheSameInItsOwnCell() {
        Cell cell = BandCells.edge(0);
        Schedule schedule =
                Schedules.run(Scheduler.AUTO, cell, Frame.ofLayers(2).withSharing(Sharing.BAND));

        assertThat(schedule.scoredIn(cell).worstError()).isCloseTo(schedule.worstError(), within(1e-12));
    }

    @Test
    void grantsLimitTheLayersOfTurnsToo() {
        Schedule schedule = Schedules.run(
                Scheduler.AUTO,
                BandCells.atSnrsDb(10, 10, 10),
                Frame.ofLayers(3).withMaxUsersPerSlot(2));

        assertThat(schedule.turns()).anyMatch(turn -> turn.pattern().size() == 2);
    }

    @Test
    void theLinkMustCountItsBlocks() {
        assertThatThrownBy(() -> Scheduler.AUTO.schedule(Schedules.twoTasks(1, 1), BAND))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("resourceBlocks");
    }
}
