package dev.lcpa.api.wire.solver;

import dev.lcpa.schedule.Scheduler;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public class SolverRules implements RequestRules<SolveFields> {

    private static void checkName(@Nullable String name, List<String> known, String pointer, Violations violations) {
        if (name != null && !known.contains(name)) {
            String hint = Scheduler.find(name).isPresent() ? "; that is a scheduler, for a request with maxLayers" : "";
            violations.add(
                    pointer,
                    "must be one of " + String.join(", ", known) + ", but is " + Violations.quote(name) + hint);
        }
    }

    /** The list of several solvers at /solvers. */
    public static void checkNames(@Nullable List<String> names, List<String> known, Violations violations) {
        if (names == null) {
            return;
        }
        if (names.isEmpty()) {
            violations.add("/solvers", Messages.NOT_EMPTY + "; leave it out for the default solvers");
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size() && !violations.isFull(); i++) {
            String name = names.get(i);
            checkName(name, known, "/solvers/" + i, violations);
            if (name != null && !seen.add(name)) {
                violations.add("/solvers/" + i, "names " + Violations.quote(name) + " a second time");
            }
        }
    }

    @Override
    public void check(SolveFields request, Violations violations) {
        SolverFields solver = request.solverOrDefaults();
        checkName(solver.name(), request.solverNames(), "/solver/name", violations);
        ArrayChecks.onePerUser(
                solver.initialPowersWatts(),
                request.users(),
                ArrayChecks.Range.WATTS,
                "/solver/initialPowersWatts",
                violations);
    }
}
