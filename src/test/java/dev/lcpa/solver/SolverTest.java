package dev.lcpa.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What shared code does for any solver. */
class SolverTest {

    private static final Cell CELL = TestCells.paper(1, 4, 20, 20);
    private static final double[] EQUAL = {0.005, 0.005, 0.005, 0.005};

    /** Calls equal powers optimal, with a bound of this multiple of the error that it sees. */
    private record Claimant(Capabilities capabilities, double boundOverError) implements Solver {

        @Override
        public SolverInfo info() {
            return new SolverInfo("claimant", "", "", "", "");
        }

        @Override
        public Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
            assertThat(capabilities.covers(cell)).isTrue();
            OptionalDouble bound = OptionalDouble.of(
                    boundOverError * Evaluation.of(cell, EQUAL).worstError());
            return new Solution(EQUAL, Status.OPTIMAL, "claim", 1, bound, List.of(), List.of());
        }
    }

    @Test
    void aBoundThatThePowersDisproveIsDroppedWithItsProof() {
        Allocation allocation = new Claimant(Capabilities.PAPER_MODEL, 1.00001).allocate(CELL);

        assertThat(allocation.lowerBound()).isEmpty();
        assertThat(allocation.boundDropped()).isTrue();
        assertThat(allocation.solution().status()).isEqualTo(Status.CONVERGED);
    }

    @Test
    void aBoundThatOnlyRoundingTookTooFarStands() {
        Allocation allocation = new Claimant(Capabilities.PAPER_MODEL, 1 + 1e-12).allocate(CELL);

        assertThat(allocation.lowerBound()).hasValue(allocation.worstError());
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aMethodWhoseBoundOvershootsFailsAnyTestThatRunsIt() {
        Progress progress = new Progress(new ScaledCell(CELL), SolverOptions.DEFAULTS, SmallCells.plenty(), 1);

        assertThatThrownBy(() -> progress.boundedSolution(new BoundedShares("wrong", new double[4], -3, -2.99), 1e-6))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void aSolverThatIgnoresInterferenceProvesNothingAndPromisesNoMinSamples() {
        Solver blind = new Claimant(new Capabilities(Set.of(), true, false, false), 1);

        Allocation allocation = blind.allocate(CELL);

        assertThat(allocation.solution().status()).isEqualTo(Status.CONVERGED);
        assertThat(allocation.lowerBound().orElseThrow()).isLessThan(allocation.worstError());
        assertThat(allocation.warnings()).extracting(Warning::code).contains("interference-ignored");
        assertThatThrownBy(() -> blind.allocate(TestCells.withUser(CELL, 0, user -> user.withSampleBounds(1, 1e9))))
                .isInstanceOf(NotApplicableException.class);
    }
}
