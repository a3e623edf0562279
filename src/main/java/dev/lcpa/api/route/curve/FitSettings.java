package dev.lcpa.api.route.curve;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The limits of fitting, beside {@code lcpa.limits.fit-points}.
 *
 * @param csvBytes the largest CSV file, which is parsed in memory
 */
@Validated
@ConfigurationProperties("lcpa.fits")
record FitSettings(
        @DefaultValue("4194304") @Positive @Max(1 << 30) int csvBytes) {}
