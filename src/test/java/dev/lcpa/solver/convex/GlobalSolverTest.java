package dev.lcpa.solver.convex;

import static dev.lcpa.solver.SmallCells.crowded;
import static dev.lcpa.solver.SmallCells.feasibleGrid;
import static dev.lcpa.solver.SmallCells.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.NotApplicableException;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverContract;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import dev.lcpa.solver.registry.AutoSolver;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.ScaledSolver;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GlobalSolverTest extends SolverContract {

    /** One round of MM is a poor local solver, so the search has to find the optimum as well as prove it. */
    private static final Solver MM = new MmSolver();

    private static final ScaledSolver ONE_ROUND = new ScaledSolver(MM.info(), MM.capabilities()) {
        @Override
        protected Solution solve(ScaledCell cell, SolverOptions options, Deadline deadline) {
            return MM.solve(cell.cell(), options.withMaxIterations(1), deadline);
        }
    };

    private final Solver global = new GlobalSolver(ONE_ROUND);

    @Override
    protected Solver solver() {
        return new GlobalSolver(new AutoSolver());
    }

    @Override
    protected Treatment sampleBounds() {
        return Treatment.KEEPS;
    }

    @Property(tries = 40, seed = "1")
    void noPointOfAGridBeatsItsBound(
            @ForAll long seed, @ForAll @IntRange(min = -120, max = -60) int lossDb, @ForAll boolean bounded) {
        Cell free = crowded(seed, 3, 2, lossDb);
        Cell cell = bounded ? TestCells.bounded(free, seed) : free;
        Allocation allocation = run(global, cell);
        double bound = allocation.solution().lowerBound().orElseThrow();
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.evaluation().breaches()).isEmpty();
        assertThat(allocation.worstError()).isLessThanOrEqualTo(bound * (1.001 + 1e-12));
        assertThat(feasibleGrid(cell).mapToDouble(Evaluation::worstError).min().orElse(1))
                .isGreaterThanOrEqualTo(bound * (1 - 1e-9));
    }

    @Property(tries = 100, seed = "2")
    void threeUsersTakeFewRegionsWhereInterferenceDrownsTheNoise(@ForAll long seed, @ForAll boolean bounded) {
        Cell free = crowded(seed, 3, 2, -65);
        Allocation allocation = solver().allocate(
                        bounded ? TestCells.bounded(free, seed) : free,
                        SolverOptions.DEFAULTS.withMaxIterations(1000),
                        ample());
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void leavesTheSaddleOfTwoIdenticalChannels() {
        Task task = new Task("only", TestCells.ids(0, 1), TestCells.CNN, 6276, 0, 1);
        Channel twins = Channel.ofGains(new double[][] {{1e-7, 1e-7}, {1e-7, 1e-7}});
        Cell cell = new Cell(TestCells.link(5), TestCells.users(2), twins, List.of(task));
        assertThat(run(global, cell).worstError())
                .isCloseTo(Evaluation.of(cell, new double[] {0.02, 0}).worstError(), withinPercentage(0.1));
    }

    @Test
    void aTighterToleranceClosesTheGapFurther() {
        Allocation allocation =
                global.allocate(crowded(1, 4, 2, -90), SolverOptions.DEFAULTS.withTolerance(1e-6), ample());
        assertThat(allocation.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(allocation.worstError()).isCloseTo(allocation.lowerBound().orElseThrow(), withinPercentage(1.01e-4));
    }

    @Test
    void whereverTheDeadlineFallsTheOptimumIsBetweenItsBoundAndItsError() {
        Cell cell = TestCells.urban(2, 6, 4, 2, 0);
        Allocation proved = run(global, cell);
        for (int readings = 1; readings < 200; readings += 9) {
            Allocation cut = global.allocate(cell, SolverOptions.DEFAULTS, afterReadings(readings));
            assertThat(cut.solution().status()).isEqualTo(Status.STOPPED);
            assertThat(cut.lowerBound().orElseThrow()).isLessThanOrEqualTo(proved.worstError());
            assertThat(cut.worstError())
                    .isGreaterThanOrEqualTo(proved.lowerBound().orElseThrow());
        }
    }

    @Test
    void saysSoWhenACellIsTooLargeToBranchOn() {
        Allocation allocation = run(global, TestCells.urban(1, GlobalSolver.MOST_SENDERS + 1, 8, 2, 0));
        assertThat(allocation.solution().status()).isEqualTo(Status.STOPPED);
        assertThat(allocation.lowerBound()).isPresent();
        assertThat(allocation.warnings()).extracting(Warning::code).contains("too-large-to-prove");
    }

    @Override
    protected Set<Radio> refused() {
        return Set.of(Radio.MMSE, Radio.TABLE_AND_MMSE);
    }

    @Property(tries = 25, seed = "3")
    void provesSixUsersOnAnMcsTable(@ForAll long seed) {
        Cell cell = NrCells.draw(seed, 6, Receiver.MRC, McsTable.exact(NrTable.QAM64, 2.5));

        Allocation proved = run(solver(), cell);

        assertThat(proved.solution().status()).isEqualTo(Status.OPTIMAL);
        assertThat(proved.worstError())
                .isLessThanOrEqualTo(run(new AutoSolver(), cell).worstError());
    }

    @Test
    void refusesATableCellThatIsTooLargeToProve() {
        Cell cell = TestCells.urban(1, 12, 8, 2, 0);

        assertThatThrownBy(() ->
                        run(solver(), cell.withLink(cell.link().withRateModel(McsTable.exact(NrTable.QAM64, 2.5)))))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("at most 6 users");
    }
}
