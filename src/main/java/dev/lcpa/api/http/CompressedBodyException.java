package dev.lcpa.api.http;

/** A body that was compressed, whether or not its Content-Encoding says so: a 415. */
final class CompressedBodyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CompressedBodyException() {
        super("The body is compressed", null, false, false);
    }
}
