package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of values that are valid, and far more likely to be in another unit than to be meant. */
final class UnitHints {

    private static final String CODE = "suspect-unit";
    private static final double ONE_MILLIWATT = 1e-3;

    /** The narrowest cellular carrier, an NB-IoT tone, is 3,750 Hz. */
    private static final double NARROW_HZ = 1000;

    private UnitHints() {}

    static List<Warning> of(Link link, @Nullable ChannelFields channel) {
        List<Warning> hints = new ArrayList<>();
        if (link.noisePowerWatts() >= ONE_MILLIWATT) {
            hints.add(new Warning(
                    CODE,
                    "The noise is %s dBm, and a receiver's is usually near −100. Check its sign, and whether it is in dBm or watts."
                            .formatted(Figures.brief(Units.wattsToDbm(link.noisePowerWatts())))));
        }
        if (link.bandwidthHz() < NARROW_HZ) {
            hints.add(new Warning(
                    CODE,
                    "The bandwidth is only %s Hz. Check that it is not in kHz or MHz."
                            .formatted(Figures.brief(link.bandwidthHz()))));
        }
        if (channel == null) {
            return hints;
        }
        ChannelForm first = channel.states().get(0);
        if (first.gainsDb() != null && Arrays.stream(first.gainsDb()).allMatch(UnitHints::noneNegative)) {
            hints.add(neverALoss("gainsDb", "gains"));
        }
        if (first.directGainsDb() != null && noneNegative(first.directGainsDb())) {
            hints.add(neverALoss("directGainsDb", "directGains"));
        }
        return hints;
    }

    private static boolean noneNegative(double[] decibels) {
        return Arrays.stream(decibels).allMatch(value -> value >= 0);
    }

    private static Warning neverALoss(String field, String linearField) {
        return new Warning(
                CODE,
                "No value in %s is negative. A path loss of 100 dB is a gain of −100 dB, and linear values belong in %s."
                        .formatted(field, linearField));
    }
}
