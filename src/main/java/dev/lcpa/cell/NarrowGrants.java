package dev.lcpa.cell;

import java.util.Arrays;

/** Tells whether a user that is too weak for the whole band would be heard on a part of it. */
public final class NarrowGrants {
    static final String ADVICE = "Post a schedule with link.resourceBlocks, and leave its sharing at \"band\"";

    /** Twelve subcarriers of 15 kHz, the narrowest block of TS 38.211 §4.4.4. */
    private static final double NARROWEST_BLOCK_HZ = 180e3;

    private NarrowGrants() {}

    /** A sentence to follow a refusal of these users' bounds, without its full stop; empty if no narrow grant helps. */
    public static String adviceFor(Cell cell, int[] users) {
        return Arrays.stream(users).anyMatch(user -> help(cell, user))
                ? ". A narrow grant would carry more than the whole band does. " + ADVICE
                : "";
    }

    /** Whether the user, alone and at full power, has a higher rate on some part of the band than on all of it. */
    private static boolean help(Cell cell, int user) {
        Link link = cell.link();
        int blocks = blocksOf(link);
        double[] rates = new LoneSender(cell.withLink(link.withResourceBlocks(blocks)), user).ratesByWidth(blocks);
        return Arrays.stream(rates).anyMatch(rate -> rate > rates[blocks]);
    }

    static double narrowestShare(Link link) {
        return 1.0 / blocksOf(link);
    }

    static boolean reaches(Cell cell, int user, double bandShare) {
        Link link = cell.link();
        LoneSender lone = new LoneSender(cell, user);
        double strongest = Arrays.stream(cell.channel().directGains(user)).max().orElseThrow();
        return strongest * link.totalPowerWatts() / link.noisePowerWatts() >= Coverage.LEAST_SNR
                && lone.rate(lone.mostWatts(), bandShare) > 0;
    }

    /** Where the link does not count its blocks, the most that its band could hold. */
    private static int blocksOf(Link link) {
        return link.resourceBlocks() > 0
                ? link.resourceBlocks()
                : (int) Math.max(1, Math.min(Link.MOST_RESOURCE_BLOCKS, link.bandwidthHz() / NARROWEST_BLOCK_HZ));
    }
}
