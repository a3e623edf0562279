package dev.lcpa.ops.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.Assert;

/** The keys that open {@code /api/**}. With none, it is open to all. */
@ConfigurationProperties("lcpa")
public final class ApiKeys {

    private final List<String> keys;

    /** Checked by hand, since Spring's report of a broken constraint would print the keys. */
    ApiKeys(@Nullable List<String> apiKeys) {
        keys = Stream.ofNullable(apiKeys)
                .flatMap(List::stream)
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .toList();
        Assert.isTrue(
                apiKeys == null || !keys.isEmpty(),
                "LCPA_API_KEYS is set and holds no key. Give it one, or unset it to run without keys.");
        Assert.isTrue(
                keys.stream().allMatch(key -> key.matches("\\p{Graph}+")),
                "A key in LCPA_API_KEYS holds a space or a character outside ASCII. Separate keys with commas.");
    }

    boolean areRequired() {
        return !keys.isEmpty();
    }

    /** For the service's calls to itself. */
    public Optional<String> any() {
        return keys.stream().findFirst();
    }

    /** The time taken depends only on the length of the offered key and on how many keys there are. */
    boolean accepts(String offered) {
        byte[] bytes = offered.getBytes(UTF_8);
        boolean accepted = false;
        for (String key : keys) {
            accepted |= MessageDigest.isEqual(bytes, key.getBytes(UTF_8));
        }
        return accepted;
    }
}
