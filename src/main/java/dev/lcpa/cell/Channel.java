package dev.lcpa.cell;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The users as a receiver meets them: in which form they were given, how they fade, and how the receiver's filters and
 * its estimates shape their {@link GainMatrix}.
 */
public abstract sealed class Channel extends GainMatrix
        permits DirectChannel, EstimatedChannel, MatrixChannel, ReportedChannel, SnapshotChannel, VectorChannel {

    /** What the vectors of a receiver that nulls users are taken to be off by, unless they are given another error. */
    public static final double DEFAULT_ESTIMATE_ERROR_DB = -15;

    /** An error of this or less means that the vectors are exact. */
    public static final double EXACT_DB = -300;

    Channel() {}

    /** A square matrix of gains. */
    public static Channel ofGains(double[][] gains) {
        return new MatrixChannel(gains);
    }

    /** One gain a user, and no interference. */
    public static Channel ofDirectGains(double... gains) {
        return new DirectChannel(gains);
    }

    /** Maximal ratio combining (the paper's equation 2) of one row of complex antenna coefficients a user. */
    public static Channel maximalRatio(double[][] re, double[][] im) {
        return new MrcChannel(new AntennaVectors(re, im));
    }

    /**
     * A receiver that cancels all interference at the cost of gain. Where the users' vectors are linearly dependent,
     * the first use throws {@link NoAnswerException}. In a schedule it cancels only the users of each pattern.
     * It has the {@link #DEFAULT_ESTIMATE_ERROR_DB}.
     */
    public static Channel zeroForcing(double[][] re, double[][] im) {
        return Receiver.ZERO_FORCING.of(re, im).withEstimateErrorDb(DEFAULT_ESTIMATE_ERROR_DB);
    }

    /**
     * The minimum mean square error receiver, whose filters adapt to the powers. Users may outnumber antennas. Its G is
     * that of the filters for silence, which are those of {@link #maximalRatio}; see {@link #withFiltersFor}.
     * It has the {@link #DEFAULT_ESTIMATE_ERROR_DB}.
     */
    public static Channel mmse(double[][] re, double[][] im) {
        return Receiver.MMSE.of(re, im).withEstimateErrorDb(DEFAULT_ESTIMATE_ERROR_DB);
    }

    /**
     * Equally likely fades or subbands, all of one form and size. One set of powers serves them all, and a user's rate is
     * its mean over them. A single one is a plain channel.
     */
    public static Channel ofSnapshots(List<Channel> snapshots) {
        Require.that(!snapshots.isEmpty(), "there must be at least one snapshot");
        return snapshots.size() == 1 ? snapshots.get(0) : new SnapshotChannel(snapshots);
    }

    /**
     * One report for each of these users, which all need a cap. The link needs its {@code resourceBlocks} and an MCS table, and its noise
     * cancels out. Such a channel serves only schedules with one layer, and quotas.
     */
    public static Channel ofReports(List<Report> reports, Link link, List<User> users) {
        return new ReportedChannel(reports, link, users);
    }

    /**
     * The channel whose vectors are only estimates. Each sender then adds to the noise at every antenna, by its received
     * power at one antenna times the error. That also stands for distortion in the devices and the receiver.
     *
     * @param errorDb the error's power over the vector's, at most 0; it replaces any earlier one
     * @throws IllegalArgumentException if the channel is not made of vectors
     */
    public Channel withEstimateErrorDb(double errorDb) {
        Require.that(errorDb <= 0, "an estimate error must be at most 0 dB");
        AntennaVectors vectors = vectors();
        if (vectors == null) {
            throw new IllegalArgumentException("an estimate error needs a channel of vectors");
        }
        double[] leaks = new double[userCount()];
        double perAntenna = Units.dbToRatio(errorDb) / vectors.antennaCount();
        Arrays.setAll(leaks, user -> perAntenna * vectors.energy(user));
        return errorDb <= EXACT_DB || perAntenna == 0
                ? withoutEstimateError()
                : new EstimatedChannel(withoutEstimateError(), leaks);
    }

    /** The channel with perfect estimates, which is this one if it has no error. */
    public Channel withoutEstimateError() {
        return this;
    }

    public final boolean hasEstimateError() {
        return snapshots().get(0) instanceof EstimatedChannel;
    }

    /** Null for a channel of gains, of reports or of several snapshots. */
    @Nullable
    AntennaVectors vectors() {
        return null;
    }

    /**
     * Whether it has several {@link #snapshots}, or a report with several SNRs. Its gains are then their means, and its
     * SINRs their medians.
     */
    public final boolean fades() {
        return this instanceof SnapshotChannel
                || (this instanceof ReportedChannel reported && reported.hasSeveralSnrs());
    }

    /** One steady channel with the mean gains. */
    public Channel withoutFading() {
        return this;
    }

    /** The equally likely states of the channel, none of which has states of its own. */
    public List<Channel> snapshots() {
        return List.of(this);
    }

    /** Throws {@link NoAnswerException} if powers up to these are too loud for the receiver's model. */
    public void requireInRange(double[] powersWatts, double noiseWatts) {}

    /** Throws {@link IllegalArgumentException} if it cannot tell what users on the same blocks achieve. */
    public void requireLayers() {}

    /** Whether the receiver's filters, and so the gains, depend on the powers. */
    public boolean adapts() {
        return false;
    }

    /**
     * The fixed gains of the filters that suit these powers. Their SINRs are exact at these powers, and at any others
     * no higher than this channel's.
     */
    public Channel withFiltersFor(double[] powersWatts, double noiseWatts) {
        return this;
    }

    /** The channel as a schedule meets it: a receiver that cancels users cancels only those of the running pattern. */
    Channel withFiltersPerPattern() {
        return this;
    }

    /** The channel as one set of powers meets it, which undoes {@link #withFiltersPerPattern}. */
    Channel withFiltersForAll() {
        return this;
    }

    /** For searches that move one power at a time; not part of the Java API. The users start silent. */
    public SinrTracker track(int[] users, double noiseWatts) {
        return GainTracker.of(this, users, noiseWatts);
    }

    /** A channel that can be {@link #track}ed, exact at these powers and nowhere better; not part of the Java API. */
    public Channel trackableNear(double[] powersWatts, double noiseWatts) {
        return this;
    }

    /** For searches among groups of up to so many users; not part of the Java API. */
    public GroupSinrs group(int capacity, double noiseWatts) {
        return new GainGroup(this, capacity, noiseWatts);
    }

    /** The same direct gains with no interference, and no estimate error. */
    public Channel withoutInterference() {
        double[] gains = new double[userCount()];
        for (int user = 0; user < gains.length; user++) {
            gains[user] = directGain(user);
        }
        return ofDirectGains(gains);
    }
}
