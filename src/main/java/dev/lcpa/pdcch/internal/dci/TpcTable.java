package dev.lcpa.pdcch.internal.dci;

/** The two columns of TS 38.213 Table 7.1.1-1. */
public enum TpcTable {
    ACCUMULATED,
    ABSOLUTE;

    public static final int FIELD_VALUES = 4;

    private static final int[] ACCUMULATED_DB = {-1, 0, 1, 3};
    private static final int[] ABSOLUTE_DB = {-4, -1, 1, 4};

    public int decibels(int field) {
        return this == ACCUMULATED ? ACCUMULATED_DB[field] : ABSOLUTE_DB[field];
    }

    /** The field value whose meaning is nearest to this. */
    public int nearestField(double decibels) {
        int nearest = 0;
        for (int field = 1; field < FIELD_VALUES; field++) {
            if (Math.abs(decibels(field) - decibels) < Math.abs(decibels(nearest) - decibels)) {
                nearest = field;
            }
        }
        return nearest;
    }
}
