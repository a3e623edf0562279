package dev.lcpa.api.http;

import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.ReadingRules;
import dev.lcpa.wire.Records;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.springframework.core.GenericTypeResolver;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonParser;

/** Reads a request's body within the service's limits, and checks it by every {@link RequestRules} bean of its type. */
@Component
class BodyReader implements ReadingRules {

    private final Limits limits;
    private final RequestMemory memory;
    private final List<BiConsumer<Object, Violations>> rules;

    BodyReader(Limits limits, RequestMemory memory, List<RequestRules<?>> rules) {
        this.limits = limits;
        this.memory = memory;
        this.rules = rules.stream().map(BodyReader::onItsOwnType).toList();
    }

    Object read(Class<?> type, boolean isCbor, Supplier<JsonParser> body) {
        return Records.read(type, isCbor, body, this);
    }

    boolean hasField(String name, Supplier<JsonParser> body) {
        return Records.hasField(name, body, this);
    }

    @Override
    public long most(Limit limit) {
        return limits.of(limit);
    }

    @Override
    public void charge(long bytes) {
        memory.charge(bytes);
    }

    @Override
    public void check(Object request, Violations violations) {
        rules.forEach(rule -> rule.accept(request, violations));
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
