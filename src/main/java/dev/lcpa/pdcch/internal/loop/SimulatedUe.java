package dev.lcpa.pdcch.internal.loop;

import dev.lcpa.pdcch.internal.dci.BlockLayout;
import dev.lcpa.pdcch.internal.dci.Crc24;
import dev.lcpa.pdcch.internal.dci.TpcTable;

/** A device's side of closed-loop power control (TS 38.213 §7.1.1). It learns only from the bits that it hears. */
public final class SimulatedUe {

    private final Ue ue;
    private final TpcTable table;
    private final BlockLayout layout;

    /** Open-loop power plus the correction f, before the device's limits. */
    private double askedDbm;

    private int accumulatedDb;

    public SimulatedUe(LoopPlan plan, int user) {
        ue = plan.ues().get(user);
        table = plan.table();
        layout = plan.layout();
        askedDbm = ue.currentDbm();
    }

    /** Obeys the message if it passes the CRC, and returns whether it did pass. */
    boolean hear(GroupMessage message) {
        boolean valid = message.crc() == Crc24.masked(message.payload(), layout.payloadBits(), ue.rnti());
        if (valid && layout.commandsLoop(message.payload(), ue.index(), ue.closedLoopIndex())) {
            apply(layout.fieldAt(message.payload(), ue.index()));
        }
        return valid;
    }

    /** At a limit, the correction freezes against commands that push further; it is not pulled back to the limit. */
    public void apply(int field) {
        int decibels = table.decibels(field);
        if (table == TpcTable.ABSOLUTE) {
            askedDbm = ue.openLoopDbm() + decibels;
        } else if (!(decibels > 0 ? ue.limits().isAtCap(askedDbm) : ue.limits().isAtMinimum(askedDbm))) {
            accumulatedDb += decibels;
            askedDbm = ue.currentDbm() + accumulatedDb;
        }
    }

    public double powerDbm() {
        return ue.limits().limited(askedDbm);
    }
}
