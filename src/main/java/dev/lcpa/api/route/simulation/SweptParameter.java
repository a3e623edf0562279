package dev.lcpa.api.route.simulation;

import dev.lcpa.cell.Units;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.wire.ArrayChecks.Range;
import dev.lcpa.wire.Spellings;

/** The fields that a sweep can vary. */
enum SweptParameter {
    DURATION_SECONDS,
    ANTENNAS,
    USER_COUNT,
    EFFICIENCY,
    TOTAL_POWER_DBM,
    SNAPSHOTS,
    MAX_LAYERS,
    MAX_USERS_PER_SLOT,
    ESTIMATE_ERROR_DB;

    String fieldName() {
        return Spellings.of(this);
    }

    boolean isACount() {
        return this == ANTENNAS || this == USER_COUNT || this == SNAPSHOTS || isOfTheFrame();
    }

    /** Whether it belongs to a schedule, and not to the scenario. */
    boolean isOfTheFrame() {
        return this == MAX_LAYERS || this == MAX_USERS_PER_SLOT;
    }

    Range range() {
        return switch (this) {
            case DURATION_SECONDS -> new Range(1e-12, 1e12, "");
            case ANTENNAS, USER_COUNT, SNAPSHOTS, MAX_LAYERS, MAX_USERS_PER_SLOT -> new Range(1, 1e9, "");
            case EFFICIENCY -> new Range(1e-9, 1, "");
            case TOTAL_POWER_DBM -> new Range(-200, 200, "");
            case ESTIMATE_ERROR_DB -> new Range(-300, 0, "");
        };
    }

    Scenario set(Scenario base, double value) {
        return switch (this) {
            case DURATION_SECONDS -> base.withLink(base.link().withDurationSeconds(value));
            case MAX_LAYERS, MAX_USERS_PER_SLOT -> base;
            case ESTIMATE_ERROR_DB -> base.withEstimateErrorDb(value);
            case SNAPSHOTS -> base.withSnapshots((int) value);
            case ANTENNAS -> base.withAntennas((int) value);
            case USER_COUNT -> base.withUserCount((int) value);
            case EFFICIENCY -> base.withLink(base.link().withEfficiency(value));
            case TOTAL_POWER_DBM -> base.withLink(base.link().withTotalPowerWatts(Units.dbmToWatts(value)));
        };
    }
}
