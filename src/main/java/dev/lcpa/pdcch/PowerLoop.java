package dev.lcpa.pdcch;

/** A device's side of closed-loop power control: TS 38.213 §7.1.1. */
final class PowerLoop {

    private final Device device;
    private final TpcMode mode;

    /** Open-loop power plus the correction f, before the device's limits. */
    private double askedDbm;

    private int accumulatedDb;

    PowerLoop(Device device, TpcMode mode) {
        this.device = device;
        this.mode = mode;
        askedDbm = device.currentPowerDbm();
    }

    /** At a limit, the correction freezes against commands that push further; it is not pulled back to the limit. */
    void apply(int field) {
        int decibels = mode.decibels(field);
        if (mode == TpcMode.ABSOLUTE) {
            askedDbm = device.openLoopPowerDbm() + decibels;
        } else if (!(decibels > 0 ? device.isAtCap(askedDbm) : device.isAtMinimum(askedDbm))) {
            accumulatedDb += decibels;
            askedDbm = device.currentPowerDbm() + accumulatedDb;
        }
    }

    double powerDbm() {
        return device.limited(askedDbm);
    }
}
