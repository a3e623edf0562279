package dev.lcpa.cell;

import java.util.Arrays;
import java.util.List;

/** The SINRs of some users in each snapshot of a channel. A user's rate is its mean over them. */
public final class Reception {
    private final double[][] sinrs;

    /** A row for each snapshot. */
    Reception(double[][] sinrs) {
        this.sinrs = sinrs;
    }

    public static Reception of(Channel channel, double[] powersWatts, double noiseWatts) {
        channel.requireLayers();
        List<Channel> snapshots = channel.snapshots();
        double[][] sinrs = new double[snapshots.size()][];
        Arrays.setAll(sinrs, snapshot -> snapshots.get(snapshot).sinrs(powersWatts, noiseWatts));
        return new Reception(sinrs);
    }

    /** In nats. */
    public double[] meanRates(RateModel model) {
        double[] rates = new double[sinrs[0].length];
        for (double[] snapshot : sinrs) {
            for (int user = 0; user < rates.length; user++) {
                rates[user] += model.rate(snapshot[user]) / sinrs.length;
            }
        }
        return rates;
    }

    public double[] medianSinrs() {
        double[] medians = sinrs[0].clone();
        double[] own = new double[sinrs.length];
        for (int user = 0; own.length > 1 && user < medians.length; user++) {
            for (int snapshot = 0; snapshot < own.length; snapshot++) {
                own[snapshot] = sinrs[snapshot][user];
            }
            medians[user] = median(own);
        }
        return medians;
    }

    /** It sorts the values. */
    static double median(double[] values) {
        Arrays.sort(values);
        return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
    }
}
