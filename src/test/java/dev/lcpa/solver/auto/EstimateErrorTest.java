package dev.lcpa.solver.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.TestCells;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.InfeasibleBoundsException;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.registry.AutoSolver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class EstimateErrorTest {

    private static final Solver AUTO = new AutoSolver();

    @Property(seed = "1")
    void noPointOfAGridBeatsTheAnswerOrItsBound(@ForAll long seed, @ForAll Receiver receiver) {
        Cell cell = NrCells.estimated(NrCells.draw(seed, 3), seed, 1, receiver);
        Allocation found = SmallCells.run(AUTO, cell);
        double best = SmallCells.feasibleGrid(cell)
                .mapToDouble(Evaluation::worstLogError)
                .min()
                .orElse(Double.POSITIVE_INFINITY);

        assertThat(found.evaluation().breaches()).isEmpty();
        assertThat(found.evaluation().worstLogError()).isLessThan(best + 0.02);
        assertThat(found.lowerBound().orElseThrow()).isLessThanOrEqualTo(Math.exp(best) * (1 + 1e-7));
    }

    @Property(seed = "2")
    void floorsHoldOnEveryRadio(@ForAll long seed, @ForAll boolean mmse, @ForAll boolean table) {
        Receiver receiver = mmse ? Receiver.MMSE : Receiver.MRC;
        Cell exact = NrCells.draw(seed, 8, receiver, table ? McsTable.exact(NrTable.QAM256, 2.5) : RateModel.SHANNON);
        Cell cell = NrCells.withMinSamples(NrCells.estimated(exact, seed, 1, receiver), seed);

        assertThat(SmallCells.run(AUTO, cell).evaluation().breaches()).isEmpty();
    }

    @Test
    void itBeatsPowersThatTrustTheEstimatesWithAndWithoutFading() {
        for (int snapshots : new int[] {1, 8}) {
            Scenario scenario = Preset.find("nr-macro").orElseThrow().scenario().withSnapshots(snapshots);
            double lead = 0;
            for (int draw = 0; draw < 6; draw++) {
                Cell cell = scenario.withEstimateErrorDb(-10).draw(1, draw);
                Evaluation trusting =
                        SmallCells.run(AUTO, scenario.draw(1, draw)).evaluation();
                lead += trusting.scoredIn(cell).worstLogError()
                        - SmallCells.run(AUTO, cell).evaluation().worstLogError();
            }
            assertThat(lead / 6).isGreaterThan(0.01);
        }
    }

    @Test
    void aFloorAboveTheUsersOwnErrorNamesThatCause() {
        Cell drawn = NrCells.estimated(NrCells.draw(7, 2), 7, 1, Receiver.MRC);
        Cell cell = TestCells.withUser(
                drawn, 0, user -> user.withSampleBounds(3 * drawn.userSamplesPerNat(0), Double.POSITIVE_INFINITY));

        assertThatThrownBy(() -> AUTO.allocate(cell))
                .isInstanceOf(InfeasibleBoundsException.class)
                .hasMessageContaining("estimate error");
    }
}
