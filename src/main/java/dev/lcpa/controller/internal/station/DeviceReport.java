package dev.lcpa.controller.internal.station;

import org.jspecify.annotations.Nullable;

/**
 * One device's uplink in one period.
 *
 * @param snrDb the mean on its grants; null if it had none
 * @param mcs the mean index on its grants
 * @param layers the mean streams on its grants
 * @param bitsPerSecond those that were decoded
 * @param decoded the transmissions that passed their check
 * @param failed those that did not
 * @param hasData whether anything waits in its buffer
 */
public record DeviceReport(
        int rnti,
        @Nullable Double snrDb,
        double headroomDb,
        int mcs,
        double layers,
        double bitsPerSecond,
        long decoded,
        long failed,
        boolean hasData) {}
