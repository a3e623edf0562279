package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The first two steps of scoring, for a user that has its blocks to itself. On a share s of the band, the noise and the
 * rate both shrink by s:
 *
 * <pre>
 *   rate = s · (the share of grants decoded) · mean over fades of rate(SNR on the whole band / (s + leak)),</pre>
 *
 * where the leak is what its own estimate error adds, over the noise of the whole band.
 */
public final class LoneSender {
    /** Powers are raised by this share where they fit, so that rounding cannot undo a threshold. */
    public static final double CLEARANCE = 1e-6;

    /** The next fade may be deeper than any that was posted, so the deepest is kept 6 dB above the top MCS. */
    private static final double FADE_MARGIN = Units.dbToRatio(6);

    /** 0.8 dB. */
    private static final double LADDER_RATIO = 1.2;

    private final RateModel model;
    private final int bandBlocks;
    private final double mostWatts;
    private final double decodedShare;

    /** On the whole band, in each fade. */
    private final double[] snrsPerWatt;

    private final double[] leaksPerWatt;

    public LoneSender(Cell cell, int user) {
        Link link = cell.link();
        model = link.rateModel();
        bandBlocks = link.resourceBlocks();
        mostWatts = Math.min(link.totalPowerWatts(), cell.users().get(user).maxPowerWatts());
        decodedShare = cell.channel().decodedShare(user);
        snrsPerWatt = cell.channel().directGains(user);
        Kernels.scale(1 / link.noisePowerWatts(), snrsPerWatt, snrsPerWatt);
        leaksPerWatt = new double[snrsPerWatt.length];
        List<Channel> snapshots = cell.channel().snapshots();
        for (int fade = 0; fade < snapshots.size(); fade++) {
            leaksPerWatt[fade] = snapshots.get(fade).leak(user) / link.noisePowerWatts();
        }
    }

    private double sinrIn(int fade, double watts, double bandShare) {
        return snrsPerWatt[fade] * watts / (bandShare + leaksPerWatt[fade] * watts);
    }

    /** The least power that reaches this SINR in every fade; infinite if none does. */
    private double wattsFor(double sinr, double bandShare) {
        double least = Double.POSITIVE_INFINITY;
        for (int fade = 0; fade < snrsPerWatt.length; fade++) {
            least = Math.min(least, snrsPerWatt[fade] - sinr * leaksPerWatt[fade]);
        }
        return least > 0 ? sinr * bandShare / least : Double.POSITIVE_INFINITY;
    }

    /** The powers up to the most at which it meets a threshold. Where there are none, a ladder down to the least. */
    public DoubleStream powersToTry(double least, double most, double bandShare) {
        if (snrsPerWatt.length == 1 && model instanceof McsTable table) {
            return IntStream.rangeClosed(1, table.topStep())
                    .mapToDouble(step -> wattsFor(table.threshold(step), bandShare))
                    .filter(watts -> watts <= most)
                    .map(watts -> Math.min(most, watts * (1 + CLEARANCE)));
        }
        return DoubleStream.iterate(most, watts -> watts * LADDER_RATIO > least, watts -> watts / LADDER_RATIO);
    }

    /** The lower of its cap and the budget. */
    public double mostWatts() {
        return mostWatts;
    }

    /** In nats for each hertz of the whole band. */
    public double rate(double watts, double bandShare) {
        double sum = 0;
        for (int fade = 0; fade < snrsPerWatt.length; fade++) {
            sum += model.rate(sinrIn(fade, watts, bandShare));
        }
        return sum * decodedShare * bandShare / snrsPerWatt.length;
    }

    /** The median over its fades. */
    double sinr(double watts, double bandShare) {
        double[] sinrs = Kernels.tabulate(snrsPerWatt.length, fade -> sinrIn(fade, watts, bandShare));
        return Reception.median(sinrs);
    }

    /** Its {@link #rate} at full power on 0, 1, 2 and up to so many of the link's resource blocks. */
    public double[] ratesByWidth(int mostBlocks) {
        double[] rates = new double[mostBlocks + 1];
        for (int fade = 0; fade < snrsPerWatt.length; fade++) {
            double oneBlockSnr = snrsPerWatt[fade] * mostWatts * bandBlocks;
            double leakBlocks = leaksPerWatt[fade] * mostWatts * bandBlocks;
            if (model instanceof McsTable table) {
                table.addRatesByWidth(oneBlockSnr, leakBlocks, rates);
            } else {
                for (int blocks = 1; blocks <= mostBlocks; blocks++) {
                    rates[blocks] += model.rate(oneBlockSnr / (blocks + leakBlocks));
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
        return model instanceof McsTable table
                ? Math.min(mostWatts, FADE_MARGIN * wattsFor(table.threshold(table.topStep()), bandShare))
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
        return sinr == 0 ? 0 : Math.min(mostWatts, (1 + CLEARANCE) * wattsFor(sinr, bandShare));
    }
}
