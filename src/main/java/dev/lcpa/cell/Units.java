package dev.lcpa.cell;

/** Conversions between linear and logarithmic units. */
public final class Units {

    private static final double NEPERS_PER_DECIBEL = Math.log(10) / 10;

    private Units() {}

    public static double dbToRatio(double db) {
        return Math.exp(db * NEPERS_PER_DECIBEL);
    }

    public static double ratioToDb(double ratio) {
        return 10 * Math.log10(ratio);
    }

    public static double dbmToWatts(double dbm) {
        return Math.pow(10, dbm / 10 - 3);
    }

    public static double wattsToDbm(double watts) {
        return ratioToDb(watts) + 30;
    }
}
