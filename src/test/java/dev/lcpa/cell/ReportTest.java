package dev.lcpa.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final McsTable TABLE = McsTable.exact(
            List.of(new McsTable.Entry(0, -1, 1), new McsTable.Entry(1, 9, 3), new McsTable.Entry(2, 19, 7)));
    private static final Link LINK = new Link(9e6, 1, 1, 1e-13, Link.NO_BUDGET, TABLE, 50);

    private static Cell cellOf(Report... reports) {
        List<User> users = TestCells.users(reports.length).stream()
                .map(user -> user.withMaxPowerWatts(0.2))
                .toList();
        Task task = new Task("t", users.stream().map(User::id).toList(), Curve.of(4, 0.5), 1000, 0, 1);
        return new Cell(LINK, users, Channel.ofReports(List.of(reports), LINK, users), List.of(task));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "10, 20", "-10, 2"})
    void headroomRaisesTheSnrAtTheCapAndNeverLowersIt(double headroomDb, double wholeBandSnr) {
        assertThat(cellOf(new Report(List.of(10.0), 10, headroomDb, 0)).snr(0, 0.2))
                .isCloseTo(wholeBandSnr, within(1e-9));
    }

    @Test
    void eachUsersRateIsTheMeanOverItsOwnSnrsLessItsFailures() {
        Cell cell = cellOf(new Report(List.of(0.0, 10.0, 20.0), 5, 0, 0.25), Report.of(5, 10));
        Pattern.Scorer scorer = new Pattern.Scorer(cell);
        Pattern first = scorer.score(new int[] {0}, new double[] {0.2}, 5);

        assertThat(first.rate(0)).isCloseTo(0.75 * 0.1 * Math.log(2) * (1 + 3 + 7) / 3, within(1e-12));
        assertThat(first.sinr(0)).isCloseTo(10, within(1e-9));
        assertThat(scorer.score(new int[] {1}, new double[] {0.2}, 5).rate(0))
                .isCloseTo(0.1 * Math.log(2) * 3, within(1e-12));
        assertThat(new LoneSender(cell, 0).ratesByWidth(5)[5]).isCloseTo(first.rate(0), within(1e-12));
    }

    @Test
    void reportsNeedATable() {
        assertThatThrownBy(() -> Channel.ofReports(List.of(), LINK.withRateModel(RateModel.SHANNON), List.of()))
                .hasMessageContaining("MCS table");
    }

    @Test
    void nothingThatLaysUsersOnTheSameBlocksTakesReports() {
        Cell cell = cellOf(Report.of(5, 10), Report.of(5, 10));

        assertThatThrownBy(() -> new AutoSolver().allocate(cell)).hasMessageContaining("one layer");
        assertThatThrownBy(() -> Scheduler.AUTO.schedule(cell, Frame.ofLayers(2)))
                .hasMessageContaining("one layer");
        assertThatThrownBy(() -> cellOf(Report.of(51, 10))).hasMessageContaining("resourceBlocks");
    }
}
