package dev.lcpa.api.solving;

import dev.lcpa.api.body.ArrayChecks;
import dev.lcpa.api.body.RequestRules;
import dev.lcpa.api.problem.Violations;
import dev.lcpa.solver.registry.Solvers;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
public class SolverRules implements RequestRules<SolveFields> {

    public static void checkName(@Nullable String name, String pointer, Violations violations) {
        if (name != null && Solvers.find(name).isEmpty()) {
            violations.add(
                    pointer,
                    "must be one of " + String.join(", ", Solvers.names()) + ", but is " + Violations.quote(name));
        }
    }

    @Override
    public Class<SolveFields> type() {
        return SolveFields.class;
    }

    @Override
    public void check(SolveFields request, Violations violations) {
        SolverFields solver = request.solverOrDefaults();
        checkName(solver.name(), "/solver/name", violations);
        ArrayChecks.onePerUser(
                solver.initialPowersWatts(),
                request.users(),
                ArrayChecks.Range.WATTS,
                "/solver/initialPowersWatts",
                violations);
    }
}
