package dev.lcpa.pdcch.internal.dci;

/** Where the blocks of a payload lie. An index is the position of a block's first bit, from 1 and the highest bit. */
public record BlockLayout(int payloadBits, int blockBits) {

    public static final int TPC_BITS = 2;

    /** A payload that holds only this block. */
    public long block(int index, int closedLoopIndex, int field) {
        long bits = blockBits > TPC_BITS ? closedLoopIndex << TPC_BITS | field : field;
        return bits << bitsAfter(index);
    }

    public int fieldAt(long payload, int index) {
        return (int) (payload >>> bitsAfter(index)) & (TpcTable.FIELD_VALUES - 1);
    }

    /** Whether the block at this index commands this one of a device's loops. */
    public boolean commandsLoop(long payload, int index, int closedLoopIndex) {
        return blockBits == TPC_BITS || (payload >>> (bitsAfter(index) + TPC_BITS) & 1) == closedLoopIndex;
    }

    private int bitsAfter(int index) {
        return payloadBits - (index - 1) - blockBits;
    }
}
