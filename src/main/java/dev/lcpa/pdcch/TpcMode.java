package dev.lcpa.pdcch;

/** How a device reads the two bits of a transmit power control (TPC) command: TS 38.213 Table 7.1.1-1. */
public enum TpcMode {
    /** Each command adds to the device's correction. */
    ACCUMULATED,
    /** Each command replaces it. */
    ABSOLUTE;

    static final int FIELD_VALUES = 4;

    private static final int[] ACCUMULATED_DB = {-1, 0, 1, 3};
    private static final int[] ABSOLUTE_DB = {-4, -1, 1, 4};

    /** What a field value from 0 to 3 means. */
    public int decibels(int field) {
        return this == ACCUMULATED ? ACCUMULATED_DB[field] : ABSOLUTE_DB[field];
    }

    /** The field value whose meaning is nearest to this. */
    int nearestField(double decibels) {
        int nearest = 0;
        for (int field = 1; field < FIELD_VALUES; field++) {
            if (Math.abs(decibels(field) - decibels) < Math.abs(decibels(nearest) - decibels)) {
                nearest = field;
            }
        }
        return nearest;
    }
}
