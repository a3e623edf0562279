package dev.lcpa.ops;

import jakarta.validation.constraints.Positive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * How large a request may be.
 *
 * @param usersWithInterference users in a cell whose channel is a matrix or antenna vectors
 * @param users users in a cell with direct gains
 * @param antennas entries in a channel vector
 * @param tasks tasks in a cell
 * @param batchRequests requests in a batch
 * @param fitPoints measured points in a fit
 * @param defaultTimeLimitMs the time limit of a request that sets none
 * @param maxTimeLimitMs the longest time limit that a request may set
 */
@Validated
@ConfigurationProperties("lcpa.limits")
public record Limits(
        @DefaultValue("1024") @Positive int usersWithInterference,
        @DefaultValue("100000") @Positive int users,
        @DefaultValue("1024") @Positive int antennas,
        @DefaultValue("256") @Positive int tasks,
        @DefaultValue("1000") @Positive int batchRequests,
        @DefaultValue("10000") @Positive int fitPoints,
        @DefaultValue("2000") @Positive int defaultTimeLimitMs,
        @DefaultValue("60000") @Positive int maxTimeLimitMs) {

    public long of(Limit limit) {
        return switch (limit) {
            case USERS_WITH_INTERFERENCE -> usersWithInterference;
            case USERS -> users;
            case ANTENNAS -> antennas;
            case TASKS -> tasks;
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
}
