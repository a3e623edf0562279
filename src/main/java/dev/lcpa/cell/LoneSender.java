package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;

/**
 * The first two steps of scoring, for a user that has its blocks to itself. On a share s of the band, the noise and the
 * rate both shrink by s:
 *
 * <pre>
 *   rate = s · (the share of grants decoded) · mean over fades of rate(SNR on the whole band / s).</pre>
 */
public final class LoneSender {
    /** Powers are raised by this share where they fit, so that rounding cannot undo a threshold. */
    public static final double CLEARANCE = 1e-6;

    /** The next fade may be deeper than any that was posted, so the deepest is kept 6 dB above the top MCS. */
    private static final double FADE_MARGIN = Units.dbToRatio(6);

    private final RateModel model;
    private final int bandBlocks;
    private final double mostWatts;
    private final double decodedShare;

    /** On the whole band, in each fade. */
    private final double[] snrsPerWatt;

    public LoneSender(Cell cell, int user) {
        Link link = cell.link();
        model = link.rateModel();
        bandBlocks = link.resourceBlocks();
        mostWatts = Math.min(link.totalPowerWatts(), cell.users().get(user).maxPowerWatts());
        decodedShare = cell.channel().decodedShare(user);
        snrsPerWatt = cell.channel().directGains(user);
        Kernels.scale(1 / link.noisePowerWatts(), snrsPerWatt, snrsPerWatt);
    }

    /** The lower of its cap and the budget. */
    public double mostWatts() {
        return mostWatts;
    }

    /** In nats for each hertz of the whole band. */
    public double rate(double watts, double bandShare) {
        double sum = 0;
        for (double perWatt : snrsPerWatt) {
            sum += model.rate(perWatt * watts / bandShare);
        }
        return sum * decodedShare * bandShare / snrsPerWatt.length;
    }

    /** The median over its fades. */
    double sinr(double watts, double bandShare) {
        return Reception.median(snrsPerWatt.clone()) * watts / bandShare;
    }

    /** Its {@link #rate} at full power on 0, 1, 2 and up to so many of the link's resource blocks. */
    public double[] ratesByWidth(int mostBlocks) {
        double[] rates = new double[mostBlocks + 1];
        for (double perWatt : snrsPerWatt) {
            double oneBlockSnr = perWatt * mostWatts * bandBlocks;
            if (model instanceof McsTable table) {
                table.addRatesByWidth(oneBlockSnr, rates);
            } else {
                for (int blocks = 1; blocks <= mostBlocks; blocks++) {
                    rates[blocks] += model.rate(oneBlockSnr / blocks);
                }
            }
        }
        double perBlock = decodedShare / bandBlocks / snrsPerWatt.length;
        for (int blocks = 1; blocks <= mostBlocks; blocks++) {
            rates[blocks] *= blocks * perBlock;
        }
        return rates;
    }

    /** The least power that loses nothing of the rate at full power. */
    public double leastWatts(double bandShare) {
        if (snrsPerWatt.length == 1) {
            return model instanceof McsTable ? leastWatts(rate(mostWatts, bandShare), bandShare) : mostWatts;
        }
        double deepest = Arrays.stream(snrsPerWatt).min().orElseThrow();
        return model instanceof McsTable table
                ? Math.min(mostWatts, FADE_MARGIN * table.threshold(table.topStep()) * bandShare / deepest)
                : mostWatts;
    }

    /** The least power for a rate; infinite if there is none. Under fading it is the one for its full rate. */
    public double leastWatts(double rate, double bandShare) {
        if (rate > rate(mostWatts, bandShare) * (1 + 1e-12)) {
            return Double.POSITIVE_INFINITY;
        }
        if (snrsPerWatt.length > 1) {
            return leastWatts(bandShare);
        }
        double sinr = model.leastSinr(rate / decodedShare / bandShare);
        return sinr == 0 ? 0 : Math.min(mostWatts, (1 + CLEARANCE) * sinr * bandShare / snrsPerWatt[0]);
    }
}
