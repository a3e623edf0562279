package dev.lcpa.ops.http;

import dev.lcpa.wire.BearerKeys;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The keys that open {@code /api/**}. With none, it is open to all. */
@ConfigurationProperties("lcpa")
public final class ApiKeys {

    private final BearerKeys keys;

    /** Not checked by constraints, since Spring's report of a broken one would print the keys. */
    ApiKeys(@Nullable List<String> apiKeys) {
        keys = new BearerKeys(apiKeys);
    }

    boolean areRequired() {
        return any().isPresent();
    }

    /** For the service's calls to itself. */
    public Optional<String> any() {
        return keys.any();
    }

    boolean accept(@Nullable String authorization) {
        return keys.accept(authorization);
    }
}
