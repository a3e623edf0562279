package dev.lcpa.pdcch;

/**
 * Downlink control information as it enters the channel coder.
 *
 * @param payload the first bit on the air is the highest of the {@code payloadBits} low bits
 * @param crc masked with the RNTI of those who should read it
 */
public record Dci(long payload, int payloadBits, int crc) {

    static Dci of(long payload, int payloadBits, int rnti) {
        return new Dci(payload, payloadBits, Crc24.masked(payload, payloadBits, rnti));
    }

    /** False for a damaged message, and for one that is meant for another RNTI. */
    public boolean passesCrc(int rnti) {
        return crc == Crc24.masked(payload, payloadBits, rnti);
    }

    /** With one bit in error. Positions count from 0 through the payload and then the CRC. */
    Dci flipped(int position) {
        return position < payloadBits
                ? new Dci(payload ^ (1L << (payloadBits - 1 - position)), payloadBits, crc)
                : new Dci(payload, payloadBits, crc ^ (1 << (payloadBits + Crc24.BITS - 1 - position)));
    }

    /** Zeros and ones, first bit first. */
    public String payloadText() {
        return text(payload, payloadBits);
    }

    public String crcText() {
        return text(crc, Crc24.BITS);
    }

    private static String text(long bits, int count) {
        return Long.toBinaryString(bits | 1L << count).substring(1);
    }
}
