package dev.lcpa.ops;

import dev.lcpa.wire.Limit;
import dev.lcpa.wire.LimitExceededException;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/**
 * How large a request may be.
 *
 * @param bodySize bytes in a body, whether or not it is chunked
 * @param bodyTimeout how long a caller may take to send a body, or to receive a large answer
 * @param requestMemory the heap that all requests in flight may hold together; by default, 40% of it
 * @param usersWithInterference users in a cell whose channel is a matrix or antenna vectors
 * @param usersWithMmse users in a cell with the MMSE receiver
 * @param usersWithLayers users in a schedule with more than one layer
 * @param usersWithBand users in a schedule that shares the band
 * @param bandSize users times snapshots, or all reported SNRs, times resource blocks, in such a schedule
 * @param slots slots in a schedule
 * @param users users in a cell with direct gains
 * @param antennas entries in a channel vector
 * @param snapshots snapshots of a channel
 * @param snapshotSize numbers in all snapshots together, and also the gains that follow from them
 * @param usersWithSnapshots users in a cell with several snapshots
 * @param tasks tasks in a cell
 * @param periods periods in a request for quotas
 * @param mcsEntries entries in a caller's own MCS table
 * @param batchRequests requests in a batch
 * @param fitPoints measured points in a fit
 * @param defaultTimeLimitMs the time limit of a request that sets none
 * @param maxTimeLimitMs the longest time limit that a request may set
 */
@Validated
@ConfigurationProperties("lcpa.limits")
public record Limits(
        @DefaultValue("64MB") DataSize bodySize,
        @DefaultValue("20s") @DurationMin(millis = 1) Duration bodyTimeout,
        @Nullable DataSize requestMemory,
        @DefaultValue("1024") @Positive int usersWithInterference,
        @DefaultValue("256") @Positive int usersWithMmse,
        @DefaultValue("512") @Positive int usersWithLayers,
        @DefaultValue("2048") @Positive int usersWithBand,
        @DefaultValue("20000000") @Positive int bandSize,
        @DefaultValue("10000") @Positive int slots,
        @DefaultValue("100000") @Positive int users,
        @DefaultValue("1024") @Positive int antennas,
        @DefaultValue("1024") @Positive int snapshots,
        @DefaultValue("2097152") @Positive int snapshotSize,
        @DefaultValue("1024") @Positive int usersWithSnapshots,
        @DefaultValue("256") @Positive int tasks,
        @DefaultValue("250000") @Positive int periods,
        @DefaultValue("64") @Positive int mcsEntries,
        @DefaultValue("1000") @Positive int batchRequests,
        @DefaultValue("10000") @Positive int fitPoints,
        @DefaultValue("2000") @Positive int defaultTimeLimitMs,
        @DefaultValue("60000") @Positive int maxTimeLimitMs) {

    private static final double DEFAULT_HEAP_SHARE = 0.4;

    /** With MMSE: a complex Gram matrix, and the receiver's state for the search and for scoring. */
    private static final long BYTES_PER_SNAPSHOT_GAIN = 48;

    public Limits {
        Assert.isTrue(bodySize.toBytes() > 0, "lcpa.limits.body-size must be greater than 0");
        Assert.isTrue(
                requestMemory == null || requestMemory.toBytes() > 0,
                "lcpa.limits.request-memory must be greater than 0");
    }

    public long of(Limit limit) {
        return switch (limit) {
            case BODY_SIZE -> bodySize.toBytes();
            case REQUEST_MEMORY ->
                requestMemory != null
                        ? requestMemory.toBytes()
                        : (long) (DEFAULT_HEAP_SHARE * Runtime.getRuntime().maxMemory());
            case USERS_WITH_INTERFERENCE -> usersWithInterference;
            case USERS_WITH_MMSE -> usersWithMmse;
            case USERS_WITH_LAYERS -> usersWithLayers;
            case USERS_WITH_BAND -> usersWithBand;
            case BAND_SIZE -> bandSize;
            case SLOTS -> slots;
            case USERS -> users;
            case MCS_ENTRIES -> mcsEntries;
            case ANTENNAS -> antennas;
            case SNAPSHOTS -> snapshots;
            case SNAPSHOT_SIZE -> snapshotSize;
            case USERS_WITH_SNAPSHOTS -> usersWithSnapshots;
            case TASKS -> tasks;
            case PERIODS -> periods;
            case BATCH_REQUESTS -> batchRequests;
            case FIT_POINTS -> fitPoints;
            case MAX_TIME_LIMIT_MS -> maxTimeLimitMs;
        };
    }

    /** Throws {@link LimitExceededException} if the amount is past the limit. */
    public void enforce(Limit limit, double amount) {
        if (amount > of(limit)) {
            throw new LimitExceededException(limit, of(limit));
        }
    }

    /** The time that a request asks for, or the default if it asks for none. */
    public Duration timeLimit(@Nullable Double askedMs) {
        if (askedMs == null) {
            return Duration.ofMillis(Math.min(defaultTimeLimitMs, maxTimeLimitMs));
        }
        enforce(Limit.MAX_TIME_LIMIT_MS, askedMs);
        return Duration.ofNanos((long) (askedMs * 1e6));
    }

    /** Holds a channel to the limits on snapshots, and returns the heap that a solver holds for them, in bytes. */
    public long checkedSnapshotBytes(long count, long userCount, boolean interferes) {
        if (count <= 1) {
            return 0;
        }
        long gains = count * userCount * (interferes ? userCount : 1);
        enforce(Limit.SNAPSHOTS, (double) count);
        enforce(Limit.USERS_WITH_SNAPSHOTS, (double) userCount);
        enforce(Limit.SNAPSHOT_SIZE, (double) gains);
        return BYTES_PER_SNAPSHOT_GAIN * gains;
    }
}
