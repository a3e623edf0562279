package dev.lcpa.quota;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the quotas divide.
 *
 * @param resourceBlocks of a base station, which rounds a quota down to whole blocks and lends out those that nobody
 *     claims. It is 0 for a plain uplink, on which each slice keeps to its percentage.
 * @param bandPercent the most that the quotas add up to
 * @param minPercent the least for any slice
 */
public record Uplink(int resourceBlocks, int bandPercent, int minPercent) {

    /** Each could have one percent. */
    public static final int MOST_SLICES = 100;

    public static final Uplink PLAIN = new Uplink(0, 100, 0);

    /** Minimums that add up to nearly all of the band starve the cell's other users. */
    private static final int DEFAULT_BAND_PERCENT = 90;

    public Uplink {
        if (resourceBlocks < 0 || bandPercent < 1 || bandPercent > 100 || minPercent < 0 || minPercent > 100) {
            throw new IllegalArgumentException(
                    "resourceBlocks must be at least 0, bandPercent from 1 to 100, and minPercent from 0 to 100");
        }
    }

    /** A base station's band, of which a tenth is left to its other users. */
    public static Uplink ofBlocks(int resourceBlocks) {
        if (resourceBlocks < 1) {
            throw new IllegalArgumentException("a base station's quotas need its resourceBlocks");
        }
        return new Uplink(resourceBlocks, DEFAULT_BAND_PERCENT, 0);
    }

    /** With the default in place of each null. */
    public static Uplink of(
            @Nullable Integer resourceBlocks, @Nullable Integer bandPercent, @Nullable Integer minPercent) {
        Uplink defaults = resourceBlocks == null ? PLAIN : ofBlocks(resourceBlocks);
        return new Uplink(
                defaults.resourceBlocks,
                requireNonNullElse(bandPercent, defaults.bandPercent),
                requireNonNullElse(minPercent, defaults.minPercent));
    }

    public boolean isPlain() {
        return resourceBlocks == 0;
    }

    /** The least percentage that gives as many whole blocks as this one. */
    public int inWholeBlocks(int percent) {
        return isPlain() ? percent : percentFor((long) percent * resourceBlocks / 100);
    }

    /** This percentage, or that of one block if it is above 0 and would give none. */
    public int atLeastABlock(int percent) {
        return percent > 0 && inWholeBlocks(percent) == 0 ? percentFor(1) : percent;
    }

    private int percentFor(long blocks) {
        return (int) ((100 * blocks + resourceBlocks - 1) / resourceBlocks);
    }

    public int leastPercent() {
        return atLeastABlock(minPercent);
    }

    /** Of so many slices. It is 0 if there are more of them than blocks. */
    public int equalPercent(int slices) {
        return inWholeBlocks(bandPercent / slices) == 0 ? 0 : bandPercent / slices;
    }

    /** Why so many slices cannot all have {@code minPercent}, as a sentence about that field; empty if they can. */
    public Optional<String> objectionTo(int slices) {
        return (long) slices * leastPercent() <= bandPercent
                ? Optional.empty()
                : Optional.of("must be at most %s, since %s slices share %s%% of the band%s, but is %s"
                        .formatted(
                                equalPercent(slices),
                                slices,
                                bandPercent,
                                isPlain() ? "" : " in whole blocks",
                                minPercent));
    }
}
