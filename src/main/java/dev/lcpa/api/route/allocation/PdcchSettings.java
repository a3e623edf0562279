package dev.lcpa.api.route.allocation;

import jakarta.validation.constraints.Positive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The limits of the feedback path.
 *
 * @param userSlots users times slots in one simulation
 */
@Validated
@ConfigurationProperties("lcpa.pdcch")
record PdcchSettings(@DefaultValue("2000000") @Positive int userSlots) {}
