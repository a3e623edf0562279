package dev.lcpa.ops;

import java.time.Duration;

/** A body that arrives too slowly. */
public final class BodyTimeoutException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public BodyTimeoutException(Duration timeout) {
        super("The body did not arrive within " + timeout.toMillis()
                + " ms. Send it faster, or have the operator raise lcpa.limits.body-timeout.");
    }
}
