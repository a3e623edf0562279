package dev.lcpa.pdcch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** On a link with an MCS table, where many powers give the same rates. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class LeastPowerTest {
    private static final McsTable QAM256 = McsTable.exact(NrTable.QAM256, 2.5);

    private static FeedbackPlan plan(Cell cell, TpcMode mode, double currentDbm) {
        return FeedbackPlan.of(
                new AutoSolver().allocate(cell).evaluation(),
                cell.users().stream().map(user -> Device.of(user, currentDbm)).toList(),
                Plans.options(mode, false, mode == TpcMode.ABSOLUTE ? 1 : 200),
                () -> false);
    }

    /** Devices of 23 dBm with a task each, no interference and no budget, all with this SNR at 23 dBm. */
    private static Cell alike(int count, double snrDb) {
        Cell drawn = TestCells.orthogonal(1, count, count, 0);
        double cap = Units.dbmToWatts(23);
        double[] gains = new double[count];
        Arrays.fill(gains, Units.dbToRatio(snrDb) * drawn.link().noisePowerWatts() / cap);
        return new Cell(
                drawn.link().withRateModel(QAM256).withTotalPowerWatts(Link.NO_BUDGET),
                drawn.users().stream().map(user -> user.withMaxPowerWatts(cap)).toList(),
                Channel.ofDirectGains(gains),
                drawn.tasks());
    }

    @Property(seed = "1")
    void neitherOneSenderNorAllCouldBeADecibelQuieter(@ForAll long seed, @ForAll boolean mmse) {
        Cell cell = NrCells.draw(seed, 1 + Math.floorMod(seed, 6), mmse ? Receiver.MMSE : Receiver.MRC, QAM256);
        Evaluation reached = plan(cell, TpcMode.ACCUMULATED, 2.5).reached();
        int[] senders = IntStream.range(0, cell.userCount())
                .filter(user -> reached.powerWatts(user) > Units.dbmToWatts(-38)
                        && reached.powerWatts(user) < Units.dbmToWatts(22.9))
                .toArray();

        Assume.that(senders.length > 0);

        Stream.concat(Arrays.stream(senders).mapToObj(user -> new int[] {user}), Stream.of(senders))
                .forEach(lowered -> {
                    double[] watts = reached.powersWatts();
                    Arrays.stream(lowered).forEach(user -> watts[user] *= Units.dbToRatio(-1));
                    Evaluation quieter = Evaluation.of(cell, watts);
                    assertThat(Arrays.stream(lowered)
                                    .anyMatch(user -> quieter.userSamples(user) < reached.userSamples(user)))
                            .isTrue();
                });
    }

    @Test
    void devicesThatJustHaveTheTopMcsGetNoCommands() {
        assertThat(plan(alike(2, 45.5), TpcMode.ACCUMULATED, 2.5).courses())
                .allMatch(course -> course.scheduled() && course.offsetDb() == 0);
    }

    @Test
    void withNoBudgetEveryDeviceMayClimbIntoItsCap() {
        double justEnoughDb = Units.ratioToDb(QAM256.threshold(1)) + 0.1;

        assertThat(plan(alike(3, justEnoughDb), TpcMode.ACCUMULATED, 19.5).courses())
                .allMatch(course -> course.scheduled() && course.reachedPowerDbm() == 23);
    }
}
