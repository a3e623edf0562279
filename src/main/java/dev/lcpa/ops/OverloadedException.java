package dev.lcpa.ops;

import java.util.Locale;

/** A request that this replica cannot take now, and that may succeed later or on another. */
public final class OverloadedException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** What ran out. */
    public enum Shortage {
        QUEUE_FULL("Every solver is busy and the queue is full."),
        QUEUE_TIMEOUT("The time limit ran out before a solver was free."),
        MEMORY_FULL("Other requests are using the memory that this one needs."),
        TOO_MANY_CALLS("Too many calls are in progress."),
        SHUTTING_DOWN("This replica is shutting down.");

        private final String sentence;

        Shortage(String sentence) {
            this.sentence = sentence;
        }

        /** Stable, in kebab case. */
        public String code() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Shortage shortage;

    public OverloadedException(Shortage shortage) {
        // No stack trace: shedding must cost less than serving.
        super(shortage.sentence + " Try again shortly, or on another replica.", null, false, false);
        this.shortage = shortage;
    }

    public Shortage shortage() {
        return shortage;
    }
}
