package dev.lcpa.cell;

/** How a base station combines its antennas. */
public enum Receiver {
    /** Maximal ratio combining: {@link Channel#maximalRatio}. */
    MRC,
    /** {@link Channel#zeroForcing}. */
    ZERO_FORCING,
    /** Minimum mean square error: {@link Channel#mmse}. */
    MMSE;

    /** The channel of one row of complex antenna coefficients a user. */
    public Channel of(double[][] re, double[][] im) {
        return switch (this) {
            case MRC -> Channel.maximalRatio(re, im);
            case ZERO_FORCING -> Channel.zeroForcing(re, im);
            case MMSE -> Channel.mmse(re, im);
        };
    }
}
