package dev.lcpa.ops.warmup;

import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The warm-up before the port opens.
 *
 * @param duration how long it lasts; zero switches it off
 */
@Validated
@ConfigurationProperties("lcpa.warm-up")
record WarmUpSettings(
        @DefaultValue("5s") @DurationMin @DurationMax(minutes = 2)
        Duration duration) {}
