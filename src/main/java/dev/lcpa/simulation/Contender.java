package dev.lcpa.simulation;

import dev.lcpa.cell.Cell;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;

/** A solver or a scheduler, as a {@link Sweep} runs it. */
public final class Contender {
    private interface Method {
        Allocation solve(Cell cell, SolverOptions options, Deadline deadline);
    }

    private final String name;
    private final Method method;

    private Contender(String name, Method method) {
        this.name = name;
        this.method = method;
    }

    public static Contender of(Solver solver) {
        return new Contender(solver.info().name(), solver::allocate);
    }

    /** Its powers are means over the duration. */
    public static Contender of(Scheduler scheduler, Frame frame) {
        return new Contender(
                scheduler.id(),
                (cell, options, deadline) ->
                        scheduler.schedule(cell, frame, options, deadline).summary());
    }

    public String name() {
        return name;
    }

    Allocation solve(Cell cell, SolverOptions options, Deadline deadline) {
        return method.solve(cell, options, deadline);
    }
}
