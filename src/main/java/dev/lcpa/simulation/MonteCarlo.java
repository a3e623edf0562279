package dev.lcpa.simulation;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;

/** Runs solvers on a seed's draws. Every solver and every scenario sees the same ones, so differences are not luck. */
public record MonteCarlo(List<Solver> solvers, SolverOptions options, long seed, int draws) {

    public MonteCarlo {
        solvers = List.copyOf(solvers);
        if (draws < 2) {
            throw new IllegalArgumentException("an interval needs at least 2 draws, but there are " + draws);
        }
    }

    /**
     * For each scenario, each solver's outcome.
     *
     * @throws NoAnswerException at the deadline, since part of a sweep would depend on the machine's speed
     */
    public List<List<Outcome>> sweep(List<Scenario> scenarios, Deadline deadline) {
        double reach = RunningMean.reachFor(draws);
        List<List<Outcome>> outcomes = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            Cell first = scenario.draw(seed, 0);
            List<Tally> tallies =
                    solvers.stream().map(solver -> new Tally(solver, first)).toList();
            for (int draw = 0; draw < draws; draw++) {
                Cell cell = draw == 0 ? first : scenario.draw(seed, draw);
                for (Tally tally : tallies) {
                    tally.solve(cell, options, deadline);
                    if (deadline.expired()) {
                        throw outOfTime((long) outcomes.size() * draws + draw, (long) scenarios.size() * draws);
                    }
                }
            }
            outcomes.add(tallies.stream().map(tally -> tally.outcome(reach)).toList());
        }
        return outcomes;
    }

    private static NoAnswerException outOfTime(long done, long wanted) {
        return new NoAnswerException(
                "simulation-out-of-time",
                "The time limit ended the simulation after " + done + " of " + wanted + " cells. Raise timeLimitMs,"
                        + " ask for fewer draws or quicker solvers, or post one value at a time.");
    }
}
