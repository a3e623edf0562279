package dev.lcpa.simulation;

/** The range in which each user's path loss is uniform, in dB. A loss of 100 dB is a mean power gain of 1e-10. */
public record PathLoss(double minDb, double maxDb) {

    public PathLoss {
        if (!(minDb <= maxDb && Double.isFinite(maxDb - minDb))) {
            throw new IllegalArgumentException("a path loss needs finite bounds, the smaller one first");
        }
    }

    public static PathLoss fixed(double db) {
        return new PathLoss(db, db);
    }

    /** The mean power gain at a share, from 0 to 1, of the way through the range. */
    double gainAt(double share) {
        return StrictMath.pow(10, -(minDb + share * (maxDb - minDb)) / 10);
    }
}
