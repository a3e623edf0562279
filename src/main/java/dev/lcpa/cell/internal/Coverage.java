package dev.lcpa.cell.internal;

/** Where a cell ends. */
public final class Coverage {

    /** A user 120 dB below the noise with the whole budget is out of coverage: its rate is lost in rounding. */
    public static final double LEAST_SNR = 1e-12;

    private Coverage() {}
}
