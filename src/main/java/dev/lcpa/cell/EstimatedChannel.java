package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A channel whose vectors are only estimates. No filter cancels the part of a user that the estimate misses, so it adds
 * to the noise at every antenna, for that user too:
 *
 * <pre>  noise = σ² + Σ leak_l·p_l,   leak_l = ε·‖h_l‖² / antennas.</pre>
 *
 * Under fixed filters that is more gain in every entry of G, the diagonal's included.
 */
final class EstimatedChannel extends Channel {

    private final Channel exact;
    private final double[] leaks;

    /** Keeps the array. */
    EstimatedChannel(Channel exact, double[] leaks) {
        this.exact = exact;
        this.leaks = leaks;
    }

    private Channel around(Channel other) {
        return other.equals(exact) ? this : new EstimatedChannel(other, leaks);
    }

    private double noiseAt(double[] powersWatts, double noiseWatts) {
        return noiseWatts + Kernels.dot(leaks, powersWatts, leaks.length);
    }

    @Override
    public int userCount() {
        return leaks.length;
    }

    @Override
    public double leak(int user) {
        return leaks[user];
    }

    @Override
    public Channel withoutEstimateError() {
        return exact;
    }

    @Override
    @Nullable
    AntennaVectors vectors() {
        return exact.vectors();
    }

    @Override
    public double[] sinrs(double[] powersWatts, double noiseWatts) {
        return exact.sinrs(powersWatts, noiseAt(powersWatts, noiseWatts));
    }

    @Override
    public void requireInRange(double[] powersWatts, double noiseWatts) {
        exact.requireInRange(powersWatts, noiseWatts);
    }

    @Override
    public boolean adapts() {
        return exact.adapts();
    }

    @Override
    public Channel withFiltersFor(double[] powersWatts, double noiseWatts) {
        return around(exact.withFiltersFor(powersWatts, noiseAt(powersWatts, noiseWatts)));
    }

    @Override
    Channel withFiltersPerPattern() {
        return around(exact.withFiltersPerPattern());
    }

    @Override
    Channel withFiltersForAll() {
        return around(exact.withFiltersForAll());
    }

    /** One power changes the noise, and with it every filter by more than a cheap update can follow. */
    @Override
    public Channel trackableNear(double[] powersWatts, double noiseWatts) {
        return withFiltersFor(powersWatts, noiseWatts);
    }

    @Override
    public GroupSinrs group(int capacity, double noiseWatts) {
        return new EstimatedGroup(exact.group(capacity, noiseWatts), leaks, capacity, noiseWatts);
    }

    @Override
    public double directGain(int user) {
        return exact.directGain(user);
    }

    @Override
    public boolean hasInterference() {
        return true;
    }

    @Override
    public PairGains gainsBeside(int user, int other, double scale) {
        return exact.gainsBeside(user, other, scale);
    }

    @Override
    public double[] heardBy(int user, double scale) {
        double[] row = exact.heardBy(user, scale);
        Kernels.axpy(scale, leaks, row, row.length);
        return row;
    }

    @Override
    public double[] causedBy(int user, double scale) {
        double[] column = exact.causedBy(user, scale);
        double leak = scale * leaks[user];
        for (int victim = 0; victim < column.length; victim++) {
            column[victim] += leak;
        }
        return column;
    }

    @Override
    public boolean prepare(int[] users, int count, BooleanSupplier stop) {
        return exact.prepare(users, count, stop);
    }
}
