package dev.lcpa.simulation;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.SolverOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs contenders on a seed's draws. Every contender at every point sees the same ones, so differences are not luck.
 *
 * @param freshSnapshots the other fades of each draw on which every answer is also scored; 0 for none
 */
public record Sweep(List<Point> points, SolverOptions options, long seed, int draws, int freshSnapshots) {
    /** A scenario, and who solves its draws. */
    public record Point(Scenario scenario, List<Contender> contenders) {
        public Point {
            contenders = List.copyOf(contenders);
        }
    }

    public Sweep {
        points = List.copyOf(points);
        if (draws < 2) {
            throw new IllegalArgumentException("an interval needs at least 2 draws, but there are " + draws);
        }
    }

    /**
     * For each point, each contender's outcome.
     *
     * @throws NoAnswerException at the deadline, since part of a sweep would depend on the machine's speed
     */
    public List<List<Outcome>> run(Deadline deadline) {
        double criticalValue = RunningMean.criticalValueFor(draws);
        List<List<Outcome>> outcomes = new ArrayList<>();
        for (Point point : points) {
            Cell first = point.scenario().draw(seed, 0);
            List<Tally> tallies = point.contenders().stream()
                    .map(contender -> new Tally(contender, first))
                    .toList();
            for (int draw = 0; draw < draws; draw++) {
                Cell cell = draw == 0 ? first : point.scenario().draw(seed, draw);
                Cell fresh = freshSnapshots > 0
                        ? cell.withChannel(point.scenario().drawFresh(seed, draw, freshSnapshots))
                        : null;
                for (Tally tally : tallies) {
                    tally.solve(cell, fresh, options, deadline);
                    if (deadline.expired()) {
                        throw outOfTime((long) outcomes.size() * draws + draw, (long) points.size() * draws);
                    }
                }
            }
            outcomes.add(
                    tallies.stream().map(tally -> tally.outcome(criticalValue)).toList());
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
