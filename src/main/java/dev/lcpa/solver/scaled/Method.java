package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TaskResults;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A way to minimise the worst error in one cell, as {@link Goals} uses it again and again.
 *
 * @param solve for other tasks in the place of the real ones; null if it finds no answer
 * @param scoring scores any answer on the real tasks
 * @param equalShares what the real tasks get when all is shared equally
 * @param <T> the answer of one solve
 * @param <R> what such an answer brings the tasks
 */
public record Method<T, R extends TaskResults>(
        Function<List<Task>, @Nullable T> solve,
        Function<T, R> scoring,
        Supplier<R> equalShares,
        BooleanSupplier outOfTime) {

    /** Its solves are inner ones of this progress. */
    public static <T> Method<T, Evaluation> inCell(
            Cell cell,
            BiFunction<ScaledCell, Progress, T> solve,
            Function<T, Evaluation> scoring,
            Function<Progress, T> equalShares,
            Progress progress) {
        Progress inner = progress.inner(1);
        return new Method<>(
                aims -> inner.attempt(1, last -> solve.apply(new ScaledCell(cell.withTasks(aims)), last)),
                scoring,
                () -> scoring.apply(equalShares.apply(inner)),
                () -> inner.stopped() || inner.outOfTime());
    }
}
