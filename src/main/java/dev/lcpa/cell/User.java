package dev.lcpa.cell;

/**
 * A device that uploads samples. Its bounds count samples of the largest size among its tasks.
 *
 * @param maxPowerWatts the device's cap, infinite for none
 * @param maxSamples where the device stops sending, infinite for never
 */
public record User(String id, double maxPowerWatts, double minSamples, double maxSamples) {

    public User {
        Require.that(maxPowerWatts >= 0, "maxPowerWatts must be at least 0");
        Require.nonNegative("minSamples", minSamples);
        Require.that(maxSamples >= minSamples, "maxSamples must be at least minSamples");
    }

    /** A user with no cap and no bounds. */
    public static User of(String id) {
        return new User(id, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY);
    }

    public User withMaxPowerWatts(double watts) {
        return new User(id, watts, minSamples, maxSamples);
    }

    public User withSampleBounds(double min, double max) {
        return new User(id, maxPowerWatts, min, max);
    }
}
