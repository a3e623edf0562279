package dev.lcpa.api.http.body;

import dev.lcpa.api.http.problem.Violations;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** All the checks that follow the reading of a request. */
@Component
class RequestChecks {

    private final FieldConstraints constraints = new FieldConstraints();
    private final List<RequestRules<?>> rules;

    RequestChecks(List<RequestRules<?>> rules) {
        this.rules = rules;
    }

    /** Returns the request if neither its reading nor these checks found a fault; otherwise throws them all. */
    Object requireValid(@Nullable Object request, Violations violations) {
        if (request != null) {
            constraints.check(request, violations);
            for (RequestRules<?> rule : rules) {
                apply(rule, request, violations);
            }
        }
        violations.throwIfAny();
        return Objects.requireNonNull(request);
    }

    private static <T> void apply(RequestRules<T> rule, Object request, Violations violations) {
        if (rule.type().isInstance(request)) {
            rule.check(rule.type().cast(request), violations);
        }
    }
}
