package dev.lcpa.ops.http;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.validation.annotation.Validated;

/**
 * The port that serves only the health probes.
 *
 * @param port by default there is none; the probes also stay at their usual place
 */
@Validated
@ConfigurationProperties("lcpa.probes")
record ProbeSettings(@Min(0) @Max(65_535) @Nullable Integer port) {}
