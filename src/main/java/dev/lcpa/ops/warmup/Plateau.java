package dev.lcpa.ops.warmup;

import java.util.Arrays;

/** Tells when a repeated piece of work has stopped getting faster. */
final class Plateau {
    private static final int ROUNDS_IN_A_WINDOW = 8;
    private static final double LEAST_GAIN = 0.25;

    /** The compiler works in bursts, so one window without a gain says little. */
    private static final int WINDOWS_WITHOUT_GAIN = 2;

    private final long[] window = new long[ROUNDS_IN_A_WINDOW];
    private int rounds;
    private double medianToBeat = Double.POSITIVE_INFINITY;
    private int windowsWithoutGain;

    void add(long nanos) {
        window[rounds++ % window.length] = nanos;
        if (rounds % window.length == 0) {
            Arrays.sort(window);
            long median = window[window.length / 2];
            boolean gained = median < (1 - LEAST_GAIN) * medianToBeat;
            medianToBeat = gained ? median : medianToBeat;
            windowsWithoutGain = gained ? 0 : windowsWithoutGain + 1;
        }
    }

    boolean isReached() {
        return windowsWithoutGain >= WINDOWS_WITHOUT_GAIN;
    }
}
