package dev.lcpa.cell;

/**
 * The radio resources that all users share.
 *
 * @param efficiency the share of the raw rate that is left after overhead and packet loss, in (0, 1]
 * @param totalPowerWatts the budget: the users' powers sum to at most this
 */
public record Link(
        double bandwidthHz, double durationSeconds, double efficiency, double noisePowerWatts, double totalPowerWatts) {

    public Link {
        Require.positive("bandwidthHz", bandwidthHz);
        Require.positive("durationSeconds", durationSeconds);
        Require.that(efficiency > 0 && efficiency <= 1, "efficiency must be in (0, 1]");
        Require.positive("noisePowerWatts", noisePowerWatts);
        Require.positive("totalPowerWatts", totalPowerWatts);
    }

    public RateModel rateModel() {
        return RateModel.SHANNON;
    }

    /** The useful bits that a rate of one nat per second and hertz delivers over the whole duration. */
    public double bitsPerNat() {
        return efficiency * bandwidthHz * durationSeconds / Math.log(2);
    }

    public Link withDurationSeconds(double seconds) {
        return new Link(bandwidthHz, seconds, efficiency, noisePowerWatts, totalPowerWatts);
    }

    public Link withEfficiency(double share) {
        return new Link(bandwidthHz, durationSeconds, share, noisePowerWatts, totalPowerWatts);
    }

    public Link withTotalPowerWatts(double watts) {
        return new Link(bandwidthHz, durationSeconds, efficiency, noisePowerWatts, watts);
    }
}
