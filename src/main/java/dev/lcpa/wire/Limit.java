package dev.lcpa.wire;

import java.util.Locale;

/** One of the {@link Limits}. */
public enum Limit {
    BODY_SIZE("bytes in a body"),
    REQUEST_MEMORY("bytes of memory for a request and its answer"),
    USERS_WITH_INTERFERENCE("users with interference"),
    USERS_WITH_MMSE("users with the mmse receiver"),
    USERS_WITH_LAYERS("users in a schedule with more than one layer"),
    USERS_WITH_BAND("users in a schedule that shares the band"),
    BAND_SIZE("users × snapshots × resource blocks in a schedule that shares the band"),
    USERS("users"),
    SLOTS("slots in a schedule"),
    ANTENNAS("antennas"),
    SNAPSHOTS("snapshots of a channel"),
    SNAPSHOT_SIZE("numbers in all snapshots, or snapshots × users² with interference"),
    USERS_WITH_SNAPSHOTS("users with several snapshots"),
    TASKS("tasks"),
    PERIODS("periods"),
    MCS_ENTRIES("entries in an MCS table"),
    BATCH_REQUESTS("requests in a batch"),
    FIT_POINTS("points in a fit"),
    MAX_TIME_LIMIT_MS("ms for timeLimitMs");

    private final String unit;

    Limit(String unit) {
        this.unit = unit;
    }

    /** What is counted, as it reads after a number. */
    String unit() {
        return unit;
    }

    /** The property that sets it. */
    String setting() {
        return "lcpa.limits." + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
