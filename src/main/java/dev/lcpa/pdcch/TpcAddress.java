package dev.lcpa.pdcch;

/**
 * Where a device finds its commands.
 *
 * @param rnti the TPC-PUSCH-RNTI of its group
 * @param index {@code tpc-Index} of TS 38.331: the position of its block's first bit, from 1
 */
public record TpcAddress(int rnti, int index) {

    /** TS 38.321 Table 7.1-1. The values above are reserved, or mean paging and system information. */
    public static final int LAST_RNTI = 0xFFF2;

    public static final int LAST_INDEX = 15;

    public TpcAddress {
        if (rnti < 1 || rnti > LAST_RNTI || index < 1 || index > LAST_INDEX) {
            throw new IllegalArgumentException(
                    "an RNTI is from 1 to 65522 and an index from 1 to 15, but they are " + rnti + " and " + index);
        }
    }
}
