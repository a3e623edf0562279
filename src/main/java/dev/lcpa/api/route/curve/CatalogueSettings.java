package dev.lcpa.api.route.curve;

import dev.lcpa.cell.Curve;
import dev.lcpa.learning.CatalogueEntry;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The curves that an operator adds to the catalogue.
 *
 * @param curves by name; a name may not be one of the built-in ones
 */
@Validated
@ConfigurationProperties(prefix = "lcpa.catalogue", ignoreUnknownFields = false)
record CatalogueSettings(@DefaultValue Map<String, @Valid Entry> curves) {

    record Entry(
            @NotBlank String learner,
            @NotBlank String dataset,
            @NotNull @PositiveOrZero Double a,
            @NotNull @PositiveOrZero @Max(100) Double b,
            @DefaultValue("0") @PositiveOrZero @Max(1) double c,
            @Nullable Double sampleBits,
            @NotNull Double validFromSamples,
            @NotNull Double validToSamples,
            @DefaultValue("This service's configuration") String source,
            @DefaultValue("The operator") String credit) {

        CatalogueEntry named(String name) {
            return new CatalogueEntry(
                    name,
                    learner,
                    dataset,
                    new Curve(a, b, c),
                    sampleBits,
                    validFromSamples,
                    validToSamples,
                    source,
                    credit);
        }
    }
}
