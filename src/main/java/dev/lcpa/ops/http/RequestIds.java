package dev.lcpa.ops.http;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The id that ties a call's answer to its log lines. */
final class RequestIds {

    static final String HEADER = "X-Request-Id";
    static final String LOG_FIELD = "requestId";

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9._:-]{1,64}");

    private RequestIds() {}

    /** The caller's own id if it can do no harm in a header or a log; otherwise a new one. */
    static String keepOrMake(@Nullable String offered) {
        return offered != null && PLAIN.matcher(offered).matches()
                ? offered
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }
}
