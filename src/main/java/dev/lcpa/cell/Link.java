package dev.lcpa.cell;

import java.util.Objects;

/**
 * The radio resources that all users share.
 *
 * @param efficiency the share of the raw rate that is left after overhead and packet loss, in (0, 1]
 * @param totalPowerWatts the budget: the users' powers sum to at most this. It may be {@link #NO_BUDGET}.
 * @param resourceBlocks the equal parts in which the band can be granted; 0 if they are not known
 */
public record Link(
        double bandwidthHz,
        double durationSeconds,
        double efficiency,
        double noisePowerWatts,
        double totalPowerWatts,
        RateModel rateModel,
        int resourceBlocks) {

    /** Only the users' caps limit the powers. A {@link Cell} puts their sum in its place, which never binds. */
    public static final double NO_BUDGET = Double.POSITIVE_INFINITY;

    /** {@code maxNrofPhysicalResourceBlocks} of TS 38.331. */
    public static final int MOST_RESOURCE_BLOCKS = 275;

    public Link {
        Require.positive("bandwidthHz", bandwidthHz);
        Require.positive("durationSeconds", durationSeconds);
        Require.that(efficiency > 0 && efficiency <= 1, "efficiency must be in (0, 1]");
        Require.positive("noisePowerWatts", noisePowerWatts);
        if (totalPowerWatts != NO_BUDGET) {
            Require.positive("totalPowerWatts", totalPowerWatts);
        }
        Objects.requireNonNull(rateModel, "rateModel");
        Require.that(
                resourceBlocks >= 0 && resourceBlocks <= MOST_RESOURCE_BLOCKS, "resourceBlocks must be from 0 to 275");
    }

    /** With a band that is granted only as a whole. */
    public Link(
            double bandwidthHz,
            double durationSeconds,
            double efficiency,
            double noisePowerWatts,
            double totalPowerWatts,
            RateModel rateModel) {
        this(bandwidthHz, durationSeconds, efficiency, noisePowerWatts, totalPowerWatts, rateModel, 0);
    }

    /** With Shannon's rates. */
    public Link(
            double bandwidthHz,
            double durationSeconds,
            double efficiency,
            double noisePowerWatts,
            double totalPowerWatts) {
        this(bandwidthHz, durationSeconds, efficiency, noisePowerWatts, totalPowerWatts, RateModel.SHANNON);
    }

    /** The useful bits that a rate of one nat per second and hertz delivers over the whole duration. */
    public double bitsPerNat() {
        return efficiency * bandwidthHz * durationSeconds / Math.log(2);
    }

    public Link withDurationSeconds(double seconds) {
        return new Link(bandwidthHz, seconds, efficiency, noisePowerWatts, totalPowerWatts, rateModel, resourceBlocks);
    }

    public Link withEfficiency(double share) {
        return new Link(
                bandwidthHz, durationSeconds, share, noisePowerWatts, totalPowerWatts, rateModel, resourceBlocks);
    }

    public Link withTotalPowerWatts(double watts) {
        return new Link(bandwidthHz, durationSeconds, efficiency, noisePowerWatts, watts, rateModel, resourceBlocks);
    }

    public Link withRateModel(RateModel model) {
        return new Link(
                bandwidthHz, durationSeconds, efficiency, noisePowerWatts, totalPowerWatts, model, resourceBlocks);
    }

    public Link withNoisePowerWatts(double watts) {
        return new Link(bandwidthHz, durationSeconds, efficiency, watts, totalPowerWatts, rateModel, resourceBlocks);
    }

    public Link withResourceBlocks(int blocks) {
        return new Link(bandwidthHz, durationSeconds, efficiency, noisePowerWatts, totalPowerWatts, rateModel, blocks);
    }
}
