package dev.lcpa.pdcch;

/** CRC24C of TS 38.212 §5.1, as §7.3.2 attaches it to downlink control information. */
final class Crc24 {

    static final int BITS = 24;

    private static final int POLYNOMIAL = 0x1B2B117;

    /** 24 ones go before the payload. */
    private static final int AFTER_LEADING_ONES = divide(0, (1L << BITS) - 1, BITS);

    private Crc24() {}

    /** The CRC with its last 16 bits masked by the RNTI. */
    static int masked(long payload, int payloadBits, int rnti) {
        return divide(AFTER_LEADING_ONES, payload, payloadBits) ^ rnti;
    }

    private static int divide(int remainder, long bits, int count) {
        int register = remainder;
        for (int bit = count - 1; bit >= 0; bit--) {
            register = (register << 1) ^ ((int) (bits >>> bit & 1) << BITS);
            if (register >>> BITS != 0) {
                register ^= POLYNOMIAL;
            }
        }
        return register;
    }
}
