package dev.lcpa.simulation;

import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import java.util.List;

/** A {@link Sweep} with the same solvers in every scenario. */
public record MonteCarlo(List<Solver> solvers, SolverOptions options, long seed, int draws) {

    public MonteCarlo {
        solvers = List.copyOf(solvers);
        Sweep.requireEnough(draws);
    }

    /**
     * For each scenario, each solver's outcome.
     *
     * @throws dev.lcpa.cell.NoAnswerException at the deadline, since part of a sweep would depend on the machine's speed
     */
    public List<List<Outcome>> sweep(List<Scenario> scenarios, Deadline deadline) {
        List<Contender> contenders = solvers.stream().map(Contender::of).toList();
        List<Sweep.Point> points = scenarios.stream()
                .map(scenario -> new Sweep.Point(scenario, contenders))
                .toList();
        return new Sweep(points, options, seed, draws, 0).run(deadline);
    }
}
