package dev.lcpa.planning;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Capabilities;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import java.util.IdentityHashMap;
import java.util.List;

/** A {@link Planner} whose trials are schedules. */
public final class SchedulePlanner {

    private final Scheduler scheduler;
    private final Frame frame;
    private final SolverOptions options;

    public SchedulePlanner(Scheduler scheduler, Frame frame, SolverOptions options) {
        this.scheduler = scheduler;
        this.frame = frame;
        this.options = options;
    }

    /** As {@link Planner#plan}, with the plan's {@link Plan#schedule} set. */
    public Plan plan(Cell cell, Goal goal, Deadline deadline) {
        Trials trials = new Trials();
        Frame settled = frame.on(cell.link().resourceBlocks());
        Evaluation silence = settled.score(cell.withFiltersPerPattern(), List.of(), new double[0]);
        Plan plan = new Planner(trials, options).plan(silence, goal, deadline);
        return plan.with(
                new Schedule(settled, trials.turns.getOrDefault(plan.allocation(), List.of()), plan.allocation()));
    }

    /** The scheduler as a solver whose allocations are the summaries of its schedules. */
    private final class Trials implements Solver {

        private final IdentityHashMap<Allocation, List<Schedule.Turn>> turns = new IdentityHashMap<>();

        @Override
        public SolverInfo info() {
            return new SolverInfo(scheduler.id(), "", "", "", "");
        }

        @Override
        public Capabilities capabilities() {
            boolean seeksLeastError = scheduler == Scheduler.AUTO;
            return new Capabilities(Capabilities.WHOLE_RADIO, seeksLeastError, seeksLeastError, false);
        }

        @Override
        public Allocation allocate(Cell cell, SolverOptions trialOptions, Deadline deadline) {
            Schedule schedule = scheduler.schedule(cell, frame, trialOptions, deadline);
            turns.put(schedule.summary(), schedule.turns());
            return schedule.summary();
        }

        @Override
        public Solution solve(Cell cell, SolverOptions trialOptions, Deadline deadline) {
            return allocate(cell, trialOptions, deadline).solution();
        }
    }
}
