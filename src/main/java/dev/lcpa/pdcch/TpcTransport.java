package dev.lcpa.pdcch;

/** What carries a device's two bits of transmit power control (TPC). */
public enum TpcTransport {
    /** DCI format 2_2, which serves a group of devices whether or not they have a grant. */
    GROUP,

    /** The device's own uplink grant, DCI format 0_0 or 0_1. A device with no grant cannot be moved. */
    GRANT
}
