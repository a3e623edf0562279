package dev.lcpa.pdcch;

/**
 * Downlink control information as it enters the channel coder.
 *
 * @param payload the first bit on the air is the highest of the {@code payloadBits} low bits
 * @param crc masked with the RNTI of those who should read it
 */
public record Dci(long payload, int payloadBits, int crc) {

    public static final int CRC_BITS = 24;

    /** CRC24C: TS 38.212 §5.1. */
    private static final int POLYNOMIAL = 0x1B2B117;

    /** TS 38.212 §7.3.2 puts 24 ones before the payload. */
    private static final int AFTER_LEADING_ONES = divide(0, (1L << CRC_BITS) - 1, CRC_BITS);

    /** Attaches the CRC, and masks its last 16 bits with the RNTI. */
    static Dci encode(long payload, int payloadBits, int rnti) {
        return new Dci(payload, payloadBits, divide(AFTER_LEADING_ONES, payload, payloadBits) ^ rnti);
    }

    private static int divide(int remainder, long bits, int count) {
        int register = remainder;
        for (int bit = count - 1; bit >= 0; bit--) {
            register = (register << 1) ^ ((int) (bits >>> bit & 1) << CRC_BITS);
            if (register >>> CRC_BITS != 0) {
                register ^= POLYNOMIAL;
            }
        }
        return register;
    }

    /** False for a damaged message, and for one that is meant for another RNTI. */
    public boolean passesCrc(int rnti) {
        return crc == encode(payload, payloadBits, rnti).crc;
    }

    public int totalBits() {
        return payloadBits + CRC_BITS;
    }

    /** This message with one bit flipped; positions count from 0 through the payload and then the CRC. */
    Dci flipped(int position) {
        return position < payloadBits
                ? new Dci(payload ^ (1L << (payloadBits - 1 - position)), payloadBits, crc)
                : new Dci(payload, payloadBits, crc ^ (1 << (totalBits() - 1 - position)));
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
