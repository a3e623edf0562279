package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;

/**
 * A power headroom report as a base station receives it (TS 38.321 §6.1.3.8). The codes stand for ranges, which are
 * OpenAirInterface's reading of TS 38.133.
 */
public record HeadroomReport(int phCode, int pcmaxCode) {
    public static final int LAST_CODE = 63;

    /** From here on, a code is 2 dB wide. */
    private static final int FIRST_WIDE_CODE = 55;

    public HeadroomReport {
        if (Math.min(phCode, pcmaxCode) < 0 || Math.max(phCode, pcmaxCode) > LAST_CODE) {
            throw new IllegalArgumentException("the codes of a headroom report are from 0 to 63");
        }
    }

    /** The low edge of its range, which the device is sure to reach. */
    public double maxPowerDbm() {
        return pcmaxCode - 30.0;
    }

    /** The middle of its range. */
    public double headroomDb() {
        return phCode < FIRST_WIDE_CODE ? phCode - 32.5 : 2.0 * phCode - 87;
    }

    /** What its loop would ask for over a band so many times as wide as the reporting grant. It may exceed the cap. */
    public double currentPowerDbm(double bandOverGrant) {
        return maxPowerDbm() - headroomDb() + Units.ratioToDb(bandOverGrant);
    }

    /** Whether either code only says "this much or beyond". */
    public boolean isOpenEnded() {
        return phCode % LAST_CODE == 0 || pcmaxCode % LAST_CODE == 0;
    }
}
