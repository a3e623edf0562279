package dev.lcpa.pdcch;

import java.util.Set;

/**
 * How commands are sent.
 *
 * @param maxSlots the most slots that accumulated commands may take; {@link #NO_SLOT_LIMIT} for as many as needed
 * @param firstRnti where the search for unused RNTIs starts, for devices with no address
 * @param reservedRntis those that are in use, and so never assigned
 */
public record FeedbackOptions(
        TpcMode mode,
        DciFormat format,
        int maxSlots,
        int firstRnti,
        TpcTransport transport,
        Set<Integer> reservedRntis) {

    /** Enough to cross the whole range of powers at 1 dB a slot. */
    public static final int NO_SLOT_LIMIT = Device.HIGHEST_DBM - Device.LOWEST_DBM + 1;

    /** Assigned RNTIs start well above the low values that random access uses. */
    public static final FeedbackOptions DEFAULTS = new FeedbackOptions(
            TpcMode.ACCUMULATED, new DciFormat(48, false), NO_SLOT_LIMIT, 0xA000, TpcTransport.GROUP, Set.of());

    public FeedbackOptions {
        reservedRntis = Set.copyOf(reservedRntis);
        if (maxSlots < 1 || firstRnti < 1 || firstRnti > TpcAddress.LAST_RNTI) {
            throw new IllegalArgumentException("maxSlots must be at least 1, and firstRnti from 1 to 65522");
        }
        maxSlots = Math.min(maxSlots, NO_SLOT_LIMIT);
    }
}
