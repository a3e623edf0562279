package dev.lcpa.wire;

import org.jspecify.annotations.Nullable;

/** Reads the value at the parser's current token, and leaves the parser on that value's last token. */
@FunctionalInterface
interface ValueReader {

    /** Null once the value has been reported as bad. */
    @Nullable
    Object read(ParseContext context);
}
