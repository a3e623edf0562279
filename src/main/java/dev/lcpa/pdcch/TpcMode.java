package dev.lcpa.pdcch;

import dev.lcpa.pdcch.internal.dci.TpcTable;

/** How a device reads the two bits of a transmit power control (TPC) command: TS 38.213 Table 7.1.1-1. */
public enum TpcMode {
    /** Each command adds to the device's correction. */
    ACCUMULATED,
    /** Each command replaces it. */
    ABSOLUTE;

    /** What a field value from 0 to 3 means. */
    public int decibels(int field) {
        return table().decibels(field);
    }

    TpcTable table() {
        return this == ACCUMULATED ? TpcTable.ACCUMULATED : TpcTable.ABSOLUTE;
    }
}
