package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.List;

/** Users that are known only by their {@link Report}s, and so only as they are when nobody shares their blocks. */
final class ReportedChannel extends Channel {
    private final List<Report> reports;
    private final double[][] gains;

    ReportedChannel(List<Report> reports, Link link, List<User> users) {
        Require.that(reports.size() == users.size(), "there must be one report for each user");
        Require.that(link.rateModel() instanceof McsTable, "reports come from a real link, so it needs its MCS table");
        this.reports = List.copyOf(reports);
        gains = new double[reports.size()][];
        for (int user = 0; user < gains.length; user++) {
            double cap = users.get(user).maxPowerWatts();
            Require.positive("the cap of a user with a report", cap);
            gains[user] = reports.get(user).wholeBandSnrs(link.resourceBlocks());
            Kernels.scale(link.noisePowerWatts() / cap, gains[user], gains[user]);
        }
    }

    boolean hasSeveralSnrs() {
        return Arrays.stream(gains).anyMatch(own -> own.length > 1);
    }

    @Override
    public int userCount() {
        return gains.length;
    }

    @Override
    public double directGain(int user) {
        return Kernels.sum(gains[user]) / gains[user].length;
    }

    @Override
    double[] directGains(int user) {
        return gains[user].clone();
    }

    @Override
    double decodedShare(int user) {
        return 1 - reports.get(user).blockErrorRate();
    }

    @Override
    public void requireLayers() {
        throw new IllegalArgumentException(
                "reports say nothing of users on the same blocks; use a schedule with one layer, or quotas");
    }
}
