package dev.lcpa.pdcch;

/** A device's side of closed-loop power control (TS 38.213 §7.1.1). It learns only from the bits that it hears. */
final class SimulatedUe {

    private final LoopPlan plan;
    private final int user;
    private final Device device;

    /** Open-loop power plus the correction f, before the device's limits. */
    private double askedDbm;

    private int accumulatedDb;

    SimulatedUe(LoopPlan plan, int user) {
        this.plan = plan;
        this.user = user;
        device = plan.devices.get(user);
        askedDbm = device.currentPowerDbm();
    }

    /** Obeys the message if it passes the CRC, and returns whether it did pass. */
    boolean hear(Dci dci) {
        TpcAddress address = plan.addresses.get(user);
        boolean valid = dci.passesCrc(address.rnti());
        if (valid && plan.format.commandsLoop(dci.payload(), address.index(), device.closedLoopIndex())) {
            apply(plan.format.fieldAt(dci.payload(), address.index()));
        }
        return valid;
    }

    /** At a limit, the correction freezes against commands that push further; it is not pulled back to the limit. */
    void apply(int field) {
        int decibels = plan.mode.decibels(field);
        if (plan.mode == TpcMode.ABSOLUTE) {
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
