package dev.lcpa.pdcch;

import dev.lcpa.pdcch.internal.dci.Crc24;

/**
 * Downlink control information as it enters the channel coder.
 *
 * @param payload the first bit on the air is the highest of the {@code payloadBits} low bits
 * @param crc masked with the RNTI of those who should read it
 */
public record Dci(long payload, int payloadBits, int crc) {

    public static final int CRC_BITS = Crc24.BITS;

    /** False for a damaged message, and for one that is meant for another RNTI. */
    public boolean passesCrc(int rnti) {
        return crc == Crc24.masked(payload, payloadBits, rnti);
    }

    /** Zeros and ones, first bit first. */
    public String payloadText() {
        return text(payload, payloadBits);
    }

    public String crcText() {
        return text(crc, CRC_BITS);
    }

    private static String text(long bits, int count) {
        return Long.toBinaryString(bits | 1L << count).substring(1);
    }
}
