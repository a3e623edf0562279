package dev.lcpa.api.comparison;

import dev.lcpa.api.body.RequestRules;
import dev.lcpa.api.cell.CellFields;
import dev.lcpa.api.problem.Violations;
import dev.lcpa.api.solving.SolverRules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

@Component
class ComparisonRules implements RequestRules<ComparisonRequest> {

    @Override
    public Class<ComparisonRequest> type() {
        return ComparisonRequest.class;
    }

    @Override
    public void check(ComparisonRequest request, Violations violations) {
        List<String> names = request.solvers();
        if (names == null) {
            return;
        }
        if (names.isEmpty()) {
            violations.add("/solvers", CellFields.NOT_EMPTY + "; leave it out for the default solvers");
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size() && !violations.isFull(); i++) {
            String name = names.get(i);
            SolverRules.checkName(name, "/solvers/" + i, violations);
            if (name != null && !seen.add(name)) {
                violations.add("/solvers/" + i, "names " + Violations.quote(name) + " a second time");
            }
        }
    }
}
