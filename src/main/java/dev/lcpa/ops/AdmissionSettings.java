package dev.lcpa.ops;

import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * How many calls compute at once in each {@link Lane}, and how many may wait.
 *
 * @param quickSlots by default, the number of CPUs
 * @param longSlots by default, the number of CPUs
 */
@Validated
@ConfigurationProperties("lcpa.admission")
record AdmissionSettings(
        @Positive @Nullable Integer quickSlots,
        @DefaultValue("128") @PositiveOrZero int quickQueue,
        @Positive @Nullable Integer longSlots,
        @DefaultValue("8") @PositiveOrZero int longQueue) {

    Permits permitsOf(Lane lane) {
        int cpus = Runtime.getRuntime().availableProcessors();
        return switch (lane) {
            case QUICK -> new Permits(Objects.requireNonNullElse(quickSlots, cpus), quickQueue);
            case LONG -> new Permits(Objects.requireNonNullElse(longSlots, cpus), longQueue);
        };
    }
}
