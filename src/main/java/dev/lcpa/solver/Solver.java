package dev.lcpa.solver;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;

/** A method that splits a cell's power budget. Implementations are stateless and safe to share between threads. */
public interface Solver {

    SolverInfo info();

    default Capabilities capabilities() {
        return Capabilities.PAPER_MODEL;
    }

    /**
     * Finds powers within the budget and the caps. At the deadline it returns the best that it has.
     *
     * @throws dev.lcpa.cell.NoAnswerException if the bounds cannot be met, or the method does not apply to this cell
     */
    Solution solve(Cell cell, SolverOptions options, Deadline deadline);

    /** Solves the cell as far as its {@link #capabilities} go, then scores the powers on the cell's own radio. */
    default Allocation allocate(Cell cell, SolverOptions options, Deadline deadline) {
        LongSupplier stopwatch = deadline.stopwatchMicros();
        Cell atOnce = cell.withFiltersForAll();
        ModelGap gap = new ModelGap(this, atOnce);
        Solution solution = gap.solve(options, deadline);
        long solveMicros = stopwatch.getAsLong();
        Evaluation evaluation = Evaluation.of(atOnce, solution.powersWatts());
        return new Allocation(info().name(), gap.qualify(solution, evaluation), evaluation, solveMicros);
    }

    /** The worst error of these powers on the cell as this solver sees it; empty if it sees all of it. */
    default OptionalDouble promisedWorstError(Cell cell, double[] powersWatts) {
        return new ModelGap(this, cell).promisedWorstError(powersWatts);
    }

    /** As above, with default options and the default time limit. */
    default Allocation allocate(Cell cell) {
        return allocate(cell, SolverOptions.DEFAULTS, Deadline.after(Deadline.DEFAULT_LIMIT));
    }
}
