package dev.lcpa.planning;

import dev.lcpa.cell.Link;

/** What a plan uses as little of as it can. The link's own value is the most that it may use. */
public enum Resource {
    /** The air time, in seconds. */
    DURATION(1e-12),
    /** The power budget, in watts. */
    POWER(1e-33);

    private final double least;

    Resource(double least) {
        this.least = least;
    }

    /** An amount so far below any real link's that the search ends there. */
    double least() {
        return least;
    }

    double of(Link link) {
        return this == DURATION ? link.durationSeconds() : link.totalPowerWatts();
    }

    Link set(Link link, double amount) {
        return this == DURATION ? link.withDurationSeconds(amount) : link.withTotalPowerWatts(amount);
    }
}
