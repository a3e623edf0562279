package dev.lcpa.solver;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;

/** A method that splits a cell's power budget. Implementations are stateless and safe to share between threads. */
public interface Solver {

    SolverInfo info();

    /**
     * Finds powers within the budget and the caps. At the deadline it returns the best that it has.
     *
     * @throws dev.lcpa.cell.NoAnswerException if the bounds cannot be met, or the method does not apply to this cell
     */
    Solution solve(Cell cell, SolverOptions options, Deadline deadline);

    /** Solves, then scores the powers under the cell's own channel. */
    default Allocation allocate(Cell cell, SolverOptions options, Deadline deadline) {
        long start = System.nanoTime();
        Solution solution = solve(cell, options, deadline);
        long solveMicros = (System.nanoTime() - start + 999) / 1000;
        return new Allocation(info().name(), solution, Evaluation.of(cell, solution.powersWatts()), solveMicros);
    }

    /** As above, with default options and the default time limit. */
    default Allocation allocate(Cell cell) {
        return allocate(cell, SolverOptions.DEFAULTS, Deadline.after(Deadline.DEFAULT_LIMIT));
    }
}
