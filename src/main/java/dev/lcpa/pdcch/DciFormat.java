package dev.lcpa.pdcch;

import dev.lcpa.cell.Link;

/**
 * The layout of DCI format 2_2 (TS 38.212 §7.3.1.3.3): a row of blocks, each an optional closed-loop bit and then two
 * TPC bits, padded with zeros to the size of format 1_0 in the common search space.
 *
 * @param coresetResourceBlocks the size of CORESET 0, or of the initial downlink bandwidth part where there is none
 */
public record DciFormat(int coresetResourceBlocks, boolean closedLoopBit) {

    /** {@code maxNrofPhysicalResourceBlocks} of TS 38.331. */
    public static final int MOST_RESOURCE_BLOCKS = Link.MOST_RESOURCE_BLOCKS;

    static final int TPC_BITS = 2;

    /** Format 1_0 without its frequency assignment: TS 38.212 §7.3.1.2.1. */
    private static final int FIXED_BITS = 28;

    public DciFormat {
        if (coresetResourceBlocks < 1 || coresetResourceBlocks > MOST_RESOURCE_BLOCKS) {
            throw new IllegalArgumentException(
                    "coresetResourceBlocks must be from 1 to 275, but is " + coresetResourceBlocks);
        }
    }

    /** 28 + ⌈log2(N(N+1)/2)⌉ for N resource blocks. */
    public int payloadBits() {
        int assignments = coresetResourceBlocks * (coresetResourceBlocks + 1) / 2;
        return FIXED_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(assignments - 1);
    }

    public static int blockBits(boolean closedLoopBit) {
        return TPC_BITS + (closedLoopBit ? 1 : 0);
    }

    int blockBits() {
        return blockBits(closedLoopBit);
    }

    /** A payload that holds only this block. An index is the position of a block's first bit, from 1 and the highest bit. */
    long block(int index, int closedLoopIndex, int field) {
        long bits = closedLoopBit ? closedLoopIndex << TPC_BITS | field : field;
        return bits << bitsAfter(index);
    }

    int fieldAt(long payload, int index) {
        return (int) (payload >>> bitsAfter(index)) & (TpcMode.FIELD_VALUES - 1);
    }

    /** Whether the block at this index commands this one of a device's loops. */
    boolean commandsLoop(long payload, int index, int closedLoopIndex) {
        return !closedLoopBit || (payload >>> (bitsAfter(index) + TPC_BITS) & 1) == closedLoopIndex;
    }

    private int bitsAfter(int index) {
        return payloadBits() - (index - 1) - blockBits();
    }
}
