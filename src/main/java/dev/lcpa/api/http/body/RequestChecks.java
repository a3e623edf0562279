package dev.lcpa.api.http.body;

import dev.lcpa.api.http.problem.Violations;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.stereotype.Component;

/** All the checks that follow the reading of a request. */
@Component
class RequestChecks {

    private final FieldConstraints constraints = new FieldConstraints();
    private final List<BiConsumer<Object, Violations>> rules;

    RequestChecks(List<RequestRules<?>> rules) {
        this.rules = rules.stream().map(RequestChecks::onItsOwnType).toList();
    }

    /** Returns the request if neither its reading nor these checks found a fault; otherwise throws them all. */
    Object requireValid(@Nullable Object request, Violations violations) {
        if (request != null) {
            constraints.check(request, violations);
            rules.forEach(rule -> rule.accept(request, violations));
        }
        violations.throwIfAny();
        return Objects.requireNonNull(request);
    }

    @SuppressWarnings("unchecked")
    private static BiConsumer<Object, Violations> onItsOwnType(RequestRules<?> rule) {
        Class<?> type =
                Objects.requireNonNull(GenericTypeResolver.resolveTypeArgument(rule.getClass(), RequestRules.class));
        return (request, violations) -> {
            if (type.isInstance(request)) {
                ((RequestRules<Object>) rule).check(request, violations);
            }
        };
    }
}
