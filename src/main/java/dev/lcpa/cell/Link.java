package dev.lcpa.cell;

import java.util.Objects;

/**
 * The radio resources that all users share.
 *
 * @param efficiency the share of the raw rate that is left after overhead and packet loss, in (0, 1]
 * @param totalPowerWatts the budget: the users' powers sum to at most this. It may be {@link #NO_BUDGET}.
 */
public record Link(
        double bandwidthHz,
        double durationSeconds,
        double efficiency,
        double noisePowerWatts,
        double totalPowerWatts,
        RateModel rateModel) {

    /** Only the users' caps limit the powers. A {@link Cell} puts their sum in its place, which never binds. */
    public static final double NO_BUDGET = Double.POSITIVE_INFINITY;

    public Link {
        Require.positive("bandwidthHz", bandwidthHz);
        Require.positive("durationSeconds", durationSeconds);
        Require.that(efficiency > 0 && efficiency <= 1, "efficiency must be in (0, 1]");
        Require.positive("noisePowerWatts", noisePowerWatts);
        if (totalPowerWatts != NO_BUDGET) {
            Require.positive("totalPowerWatts", totalPowerWatts);
        }
        Objects.requireNonNull(rateModel, "rateModel");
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
        return new Link(bandwidthHz, seconds, efficiency, noisePowerWatts, totalPowerWatts, rateModel);
    }

    public Link withEfficiency(double share) {
        return new Link(bandwidthHz, durationSeconds, share, noisePowerWatts, totalPowerWatts, rateModel);
    }

    public Link withTotalPowerWatts(double watts) {
        return new Link(bandwidthHz, durationSeconds, efficiency, noisePowerWatts, watts, rateModel);
    }

    public Link withRateModel(RateModel model) {
        return new Link(bandwidthHz, durationSeconds, efficiency, noisePowerWatts, totalPowerWatts, model);
    }
}
