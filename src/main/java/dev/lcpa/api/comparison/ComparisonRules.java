package dev.lcpa.api.comparison;

import dev.lcpa.api.body.RequestRules;
import dev.lcpa.api.problem.Violations;
import dev.lcpa.api.solving.SolverRules;
import org.springframework.stereotype.Component;

@Component
class ComparisonRules implements RequestRules<ComparisonRequest> {

    @Override
    public Class<ComparisonRequest> type() {
        return ComparisonRequest.class;
    }

    @Override
    public void check(ComparisonRequest request, Violations violations) {
        SolverRules.checkNames(request.solvers(), violations);
    }
}
