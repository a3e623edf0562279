package dev.lcpa.ops.http;

import java.time.Duration;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * What follows SIGTERM.
 *
 * @param delay how long new calls are still served after readiness drops, for load balancers to notice
 * @param timeout how long accepted calls then have to finish
 */
@Validated
@ConfigurationProperties("lcpa.shutdown")
record ShutdownSettings(
        @DefaultValue("2s") @DurationMin Duration delay,
        @DefaultValue("80s") @DurationMin Duration timeout) {}
