package dev.lcpa.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of LCPA_API_KEYS, one of which a caller must send as {@code Authorization: Bearer <key>}. */
public final class BearerKeys {

    private static final String SCHEME = "Bearer ";

    private final List<String> keys;

    /**
     * @param given null if the variable is not set
     * @throws IllegalArgumentException with a message that shows no key
     */
    public BearerKeys(@Nullable List<String> given) {
        keys = Stream.ofNullable(given)
                .flatMap(List::stream)
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .toList();
        if (given != null && keys.isEmpty()) {
            throw new IllegalArgumentException(
                    "LCPA_API_KEYS is set and holds no key. Give it one, or unset it to run without keys.");
        }
        if (!keys.stream().allMatch(key -> key.matches("\\p{Graph}+"))) {
            throw new IllegalArgumentException(
                    "A key in LCPA_API_KEYS holds a space or a character outside ASCII. Separate keys with commas.");
        }
    }

    public Optional<String> any() {
        return keys.stream().findFirst();
    }

    /** The time taken depends only on the length of the offered key and on how many keys there are. */
    public boolean accept(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return false;
        }
        byte[] offered = authorization.substring(SCHEME.length()).strip().getBytes(UTF_8);
        boolean accepted = false;
        for (String key : keys) {
            accepted |= MessageDigest.isEqual(offered, key.getBytes(UTF_8));
        }
        return accepted;
    }
}
