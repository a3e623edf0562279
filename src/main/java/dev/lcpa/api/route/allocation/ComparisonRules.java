package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.solver.SolverRules;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import org.springframework.stereotype.Component;

@Component
class ComparisonRules implements RequestRules<ComparisonRequest> {

    @Override
    public void check(ComparisonRequest request, Violations violations) {
        SolverRules.checkNames(request.solvers(), request.solverNames(), violations);
    }
}
