package dev.lcpa.api.route.allocation;

import dev.lcpa.api.route.Lanes;
import dev.lcpa.ops.Lane;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solver;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Each solver may take half of the time left. The quick ones go first, so the slow ones get what those do not need. */
final class SharedTimeLimit {
    /** Nothing interrupts the scoring of an answer, so on a heavy cell each further solver makes the call later. */
    private static final Duration LATEST_START = Duration.ofMillis(200);

    private SharedTimeLimit() {}

    /** The results of the solvers that were started, which the first always is. */
    static <R> Map<Solver, R> runEach(List<Solver> solvers, Deadline deadline, BiFunction<Solver, Deadline, R> run) {
        List<Solver> quickFirst = solvers.stream()
                .sorted(Comparator.comparing(solver -> Lanes.of(solver) == Lane.LONG))
                .toList();
        Map<Solver, R> results = new HashMap<>();
        for (Solver solver : quickFirst) {
            boolean last = results.size() == solvers.size() - 1;
            results.put(solver, run.apply(solver, last ? deadline : deadline.portion(0.5)));
            if (deadline.isOverdueBy(LATEST_START)) {
                break;
            }
        }
        return results;
    }
}
