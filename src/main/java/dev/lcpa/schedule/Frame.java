package dev.lcpa.schedule;

/**
 * What a base station's scheduler can do.
 *
 * @param maxLayers the most users that send at once
 * @param slots the number of equal slots to which shares are rounded; 0 leaves them as they are
 */
public record Frame(int maxLayers, int slots) {
    public Frame {
        if (maxLayers < 1 || slots < 0) {
            throw new IllegalArgumentException("a frame needs at least one layer, and no fewer than 0 slots");
        }
    }

    public static Frame ofLayers(int maxLayers) {
        return new Frame(maxLayers, 0);
    }
}
