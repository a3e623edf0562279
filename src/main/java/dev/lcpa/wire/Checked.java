package dev.lcpa.wire;

import java.util.function.Supplier;

/**
 * A request inside another, which is read and checked as if it had come alone. Its faults do not fail the outer one,
 * and their pointers start at the inner one.
 */
public final class Checked<T> {

    private final Supplier<T> outcome;

    private Checked(Supplier<T> outcome) {
        this.outcome = outcome;
    }

    static <T> Checked<T> valid(T request) {
        return new Checked<>(() -> request);
    }

    static <T> Checked<T> refused(RuntimeException refusal) {
        return new Checked<>(() -> {
            throw refusal;
        });
    }

    /** The valid request; otherwise throws what it would have been refused with. */
    public T get() {
        return outcome.get();
    }
}
