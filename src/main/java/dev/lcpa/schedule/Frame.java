package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a base station's scheduler can do.
 *
 * @param maxLayers the most users on the same resource blocks
 * @param slots the number of equal slots to which shares are rounded; 0 leaves them as they are
 * @param sharing null shares the band wherever the link counts its resource blocks
 * @param maxUsersPerSlot the most users in a pattern, since a control channel carries only so many grants
 */
public record Frame(int maxLayers, int slots, @Nullable Sharing sharing, int maxUsersPerSlot) {
    /** For {@code maxUsersPerSlot}. */
    public static final int ANY_NUMBER = Integer.MAX_VALUE;

    public Frame {
        if (maxLayers < 1 || slots < 0) {
            throw new IllegalArgumentException("a frame needs at least one layer, and no fewer than 0 slots");
        }
        if (maxUsersPerSlot < 1) {
            throw new IllegalArgumentException("a frame needs at least one user in a slot");
        }
    }

    public static Frame ofLayers(int maxLayers) {
        return new Frame(maxLayers, 0, null, ANY_NUMBER);
    }

    /** With the sharing settled, for a link with so many resource blocks, or 0. */
    public Frame on(int resourceBlocks) {
        return sharing != null ? this : withSharing(resourceBlocks > 0 ? Sharing.BAND : Sharing.TIME);
    }

    public Frame withSlots(int count) {
        return new Frame(maxLayers, count, sharing, maxUsersPerSlot);
    }

    public Frame withSharing(Sharing other) {
        return new Frame(maxLayers, slots, other, maxUsersPerSlot);
    }

    public Frame withMaxUsersPerSlot(int users) {
        return new Frame(maxLayers, slots, sharing, users);
    }

    /** The layers that a slot has grants for. */
    int usableLayers() {
        return Math.min(maxLayers, maxUsersPerSlot);
    }

    /** What patterns achieve that each run for a share of the duration, under this frame's sharing. */
    public Evaluation score(Cell cell, List<Pattern> patterns, double[] shares) {
        return sharing == Sharing.BAND
                ? Evaluation.onSharedBand(cell, patterns, shares)
                : Evaluation.of(cell, patterns, shares);
    }
}
