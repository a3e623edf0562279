package dev.lcpa.ops.warmup;

import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The warm-up before the port opens.
 *
 * @param calls the most calls that it makes
 * @param duration when it ends even if calls are still getting faster; zero switches it off
 */
@Validated
@ConfigurationProperties("lcpa.warm-up")
record WarmUpSettings(
        @DefaultValue("20000") @Positive int calls,

        @DefaultValue("10s") @DurationMin @DurationMax(minutes = 2)
        Duration duration) {}
