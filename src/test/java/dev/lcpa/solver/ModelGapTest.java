package dev.lcpa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.baseline.EqualSolver;
import dev.lcpa.solver.convex.MmSolver;
import org.junit.jupiter.api.Test;

class ModelGapTest {

    private static String radioIgnored(Solver solver, Cell cell) {
        return solver.allocate(cell).warnings().stream()
                .filter(warning -> warning.code().equals("radio-ignored"))
                .map(Warning::detail)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theWarningListsAllThatIsIgnoredAndWhatThatCosts() {
        Cell cell = NrCells.estimated(
                NrCells.draw(1, 4, Receiver.MMSE, McsTable.exact(NrTable.QAM256, 2.5)), 1, 4, Receiver.MMSE);

        assertThat(radioIgnored(new MmSolver(), cell))
                .contains("ignores the MMSE receiver, the MCS table, the fading and the estimate error:")
                .contains(", and gets ");
    }

    @Test
    void anErrorThatDoesNotChangeIsGivenOnce() {
        Cell exact = NrCells.faded(NrCells.draw(1, 4), 1, 1, Receiver.MRC);
        Cell cell = exact.withChannel(exact.channel().withEstimateErrorDb(-150));

        assertThat(radioIgnored(new EqualSolver(), cell))
                .contains("which these powers keep")
                .doesNotContain("and gets");
    }
}
