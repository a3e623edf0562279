package dev.lcpa.cell;

/** How a base station combines its antennas. */
public enum Receiver {
    /** Maximal ratio combining: {@link Channel#maximalRatio}. */
    MRC,
    /** {@link Channel#zeroForcing}. */
    ZERO_FORCING,
    /** Minimum mean square error: {@link Channel#mmse}. */
    MMSE;

    /** Nulls are only as deep as the estimates are good. Maximal ratio combining is the paper's model, and has none. */
    public double defaultEstimateErrorDb() {
        return this == MRC ? Channel.EXACT_DB : Channel.DEFAULT_ESTIMATE_ERROR_DB;
    }

    /** The channel of one row of exact complex antenna coefficients a user. */
    public Channel of(double[][] re, double[][] im) {
        return switch (this) {
            case MRC -> Channel.maximalRatio(re, im);
            case ZERO_FORCING -> new ZeroForcingChannel(new AntennaVectors(re, im));
            case MMSE -> new MmseChannel(new AntennaVectors(re, im));
        };
    }
}
