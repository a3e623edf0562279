package dev.lcpa.wire;

/** The heap, in bytes, that each part of a request holds until its answer is sent, with all that is built from it. */
final class Footprint {

    /** As parsed, in linear units, and in the cell. */
    static final long NUMBER = 3 * Double.BYTES;

    /** Sized for a user: its record, the validator's notes on it, the cell's user and the solver's arrays. */
    static final long RECORD = 600;

    /** An item's place in a list, and the header of the smallest object that can fill it. */
    static final long LIST_ITEM = 32;

    static final long SKIPPED_TOKEN = 64;

    private Footprint() {}

    static long of(String text) {
        return 32 + 2L * text.length();
    }

    static long of(InvalidRequestException invalid) {
        return invalid.violations().stream()
                .mapToLong(violation -> LIST_ITEM + of(violation.pointer()) + of(violation.detail()))
                .sum();
    }
}
