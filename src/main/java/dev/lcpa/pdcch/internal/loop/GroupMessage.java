package dev.lcpa.pdcch.internal.loop;

import dev.lcpa.pdcch.internal.dci.Crc24;

/** One DCI format 2_2 on the air. */
public record GroupMessage(int slot, int rnti, long payload, int crc) {

    /** With one bit flipped; positions count from 0 through the payload and then the CRC. */
    GroupMessage flipped(int position, int payloadBits) {
        return position < payloadBits
                ? new GroupMessage(slot, rnti, payload ^ (1L << (payloadBits - 1 - position)), crc)
                : new GroupMessage(slot, rnti, payload, crc ^ (1 << (payloadBits + Crc24.BITS - 1 - position)));
    }
}
