package dev.lcpa.simulation;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import java.util.function.Function;

/** A solver or a scheduler, as a {@link Sweep} runs it. */
public final class Contender {
    /** What it promised, and how to score the same powers in another cell. */
    record Answer(Allocation promised, Function<Cell, Evaluation> scoring) {}

    private interface Method {
        Answer solve(Cell cell, SolverOptions options, Deadline deadline);
    }

    private final String name;
    private final Method method;

    private Contender(String name, Method method) {
        this.name = name;
        this.method = method;
    }

    public static Contender of(Solver solver) {
        return new Contender(solver.info().name(), (cell, options, deadline) -> {
            Allocation allocation = solver.allocate(cell, options, deadline);
            return new Answer(
                    allocation,
                    other -> Evaluation.of(other, allocation.evaluation().powersWatts()));
        });
    }

    /** Its powers are means over the duration. */
    public static Contender of(Scheduler scheduler, int maxLayers) {
        return of(scheduler, Frame.ofLayers(maxLayers));
    }

    /** The same, for any frame. */
    public static Contender of(Scheduler scheduler, Frame frame) {
        return new Contender(scheduler.id(), (cell, options, deadline) -> {
            Schedule schedule = scheduler.schedule(cell, frame, options, deadline);
            return new Answer(schedule.summary(), schedule::scoredIn);
        });
    }

    public String name() {
        return name;
    }

    Answer solve(Cell cell, SolverOptions options, Deadline deadline) {
        return method.solve(cell, options, deadline);
    }
}
