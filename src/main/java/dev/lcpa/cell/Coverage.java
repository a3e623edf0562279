package dev.lcpa.cell;

/** The SNRs between which a cell can be worked out. */
public final class Coverage {

    /** A user 120 dB below the noise with the whole budget is out of coverage: its rate is lost in rounding. */
    public static final double LEAST_SNR = 1e-12;

    /** Past 100 dB, rounding decides how deep the nulls of an MMSE receiver are. */
    public static final double LARGEST_MMSE_SNR = 1e10;

    private Coverage() {}
}
