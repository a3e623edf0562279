package dev.lcpa.pdcch;

import java.util.Optional;

/**
 * A change of a device's own p0 that takes it to a far target with no commands. Where commands accumulate, the change
 * resets the correction (TS 38.213 §7.1.1), so it counts from the open-loop power. An absolute command stays in force, so
 * there it counts from the current power.
 *
 * @param p0OffsetDb what to add to p0, as far as its range allows
 * @param powerDbm the power that results
 */
public record Reconfiguration(int p0OffsetDb, double powerDbm) {

    /** The most that any one command does. */
    private static final double NEAR_DB = 4;

    /** Empty where the device has no target, or a near one. */
    static Optional<Reconfiguration> of(Device device, TpcMode mode, Course course) {
        Double target = course.targetPowerDbm();
        if (target == null || Math.abs(target - device.originDbm(mode)) <= NEAR_DB + Device.SAME_POWER_DB) {
            return Optional.empty();
        }
        double base = mode == TpcMode.ABSOLUTE ? device.currentPowerDbm() : device.openLoopPowerDbm();
        // Rounding down keeps the budget.
        int wanted = (int) Math.floor(target - base + Device.SAME_POWER_DB);
        int offset =
                Math.max(Device.LOWEST_P0_DB, Math.min(device.p0Db() + wanted, Device.HIGHEST_P0_DB)) - device.p0Db();
        return Optional.of(new Reconfiguration(offset, device.limited(base + offset)));
    }
}
