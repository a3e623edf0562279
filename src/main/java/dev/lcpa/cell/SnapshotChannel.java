package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Equally likely states of a channel, such as fades or subbands, under one set of powers. The receiver and the MCS adapt
 * to each. Its own gains are the means over them, and its SINRs the medians.
 */
final class SnapshotChannel extends Channel {
    private final List<Channel> snapshots;

    SnapshotChannel(List<Channel> snapshots) {
        this.snapshots = List.copyOf(snapshots);
        for (Channel snapshot : snapshots) {
            Require.that(
                    snapshot.getClass() == snapshots.get(0).getClass()
                            && snapshot.withoutEstimateError().getClass()
                                    == snapshots.get(0).withoutEstimateError().getClass()
                            && snapshot.userCount() == snapshots.get(0).userCount()
                            && !(snapshot instanceof SnapshotChannel),
                    "snapshots must be plain channels of one form and size");
        }
    }

    private Channel map(UnaryOperator<Channel> change) {
        List<Channel> changed = snapshots.stream().map(change).toList();
        return changed.equals(snapshots) ? this : new SnapshotChannel(changed);
    }

    @Override
    public List<Channel> snapshots() {
        return snapshots;
    }

    @Override
    public int userCount() {
        return snapshots.get(0).userCount();
    }

    @Override
    public void requireInRange(double[] powersWatts, double noiseWatts) {
        snapshots.forEach(snapshot -> snapshot.requireInRange(powersWatts, noiseWatts));
    }

    @Override
    public boolean adapts() {
        return snapshots.get(0).adapts();
    }

    @Override
    public Channel withFiltersFor(double[] powersWatts, double noiseWatts) {
        return map(snapshot -> snapshot.withFiltersFor(powersWatts, noiseWatts));
    }

    @Override
    public Channel trackableNear(double[] powersWatts, double noiseWatts) {
        return map(snapshot -> snapshot.trackableNear(powersWatts, noiseWatts));
    }

    @Override
    public Channel withEstimateErrorDb(double errorDb) {
        return map(snapshot -> snapshot.withEstimateErrorDb(errorDb));
    }

    @Override
    public Channel withoutEstimateError() {
        return map(Channel::withoutEstimateError);
    }

    @Override
    public double leak(int user) {
        return snapshots.stream()
                .mapToDouble(snapshot -> snapshot.leak(user))
                .average()
                .orElseThrow();
    }

    @Override
    Channel withFiltersPerPattern() {
        return map(Channel::withFiltersPerPattern);
    }

    @Override
    Channel withFiltersForAll() {
        return map(Channel::withFiltersForAll);
    }

    @Override
    public double directGain(int user) {
        double sum = 0;
        for (Channel snapshot : snapshots) {
            sum += snapshot.directGain(user);
        }
        return sum / snapshots.size();
    }

    @Override
    double[] directGains(int user) {
        return Kernels.tabulate(
                snapshots.size(), snapshot -> snapshots.get(snapshot).directGain(user));
    }

    @Override
    public double[] sinrs(double[] powersWatts, double noiseWatts) {
        return Reception.of(this, powersWatts, noiseWatts).medianSinrs();
    }

    @Override
    public boolean hasInterference() {
        return snapshots.stream().anyMatch(Channel::hasInterference);
    }

    @Override
    public double[] heardBy(int user, double scale) {
        return mean(snapshot -> snapshot.heardBy(user, scale));
    }

    @Override
    public double[] causedBy(int user, double scale) {
        return mean(snapshot -> snapshot.causedBy(user, scale));
    }

    private double[] mean(Function<Channel, double[]> gains) {
        double[] mean = new double[userCount()];
        snapshots.forEach(snapshot -> Kernels.axpy(1.0 / snapshots.size(), gains.apply(snapshot), mean, mean.length));
        return mean;
    }

    @Override
    public boolean prepare(int[] users, int count, BooleanSupplier stop) {
        return snapshots.stream().allMatch(snapshot -> snapshot.prepare(users, count, stop));
    }

    @Override
    public Channel withoutInterference() {
        return map(Channel::withoutInterference);
    }

    @Override
    public Channel withoutFading() {
        if (hasEstimateError()) {
            return new EstimatedChannel(
                    withoutEstimateError().withoutFading(), Kernels.tabulate(userCount(), this::leak));
        }
        double[] direct = Kernels.tabulate(userCount(), this::directGain);
        return hasInterference()
                ? new MatrixChannel(
                        direct,
                        IntStream.range(0, userCount())
                                .mapToObj(user -> heardBy(user, 1))
                                .toArray(double[][]::new))
                : ofDirectGains(direct);
    }
}
