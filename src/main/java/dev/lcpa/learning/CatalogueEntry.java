package dev.lcpa.learning;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Warning;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A curve that was measured in advance.
 *
 * @param name lower case, and safe in a URL
 * @param sampleBits the size of one sample, where the source states it
 * @param validFromSamples the smallest size that the curve was fitted on
 * @param validToSamples the largest
 * @param source where the measurements are, and how they were fitted
 * @param credit who made them, and on what terms
 */
public record CatalogueEntry(
        String name,
        String learner,
        String dataset,
        Curve curve,
        @Nullable Double sampleBits,
        double validFromSamples,
        double validToSamples,
        String source,
        String credit) {

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,63}");

    public CatalogueEntry {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "the curve name '" + name + "' must be 1 to 64 lower-case letters, digits, '-' or '_'");
        }
        if (sampleBits != null && !(sampleBits > 0 && Double.isFinite(sampleBits))) {
            throw new IllegalArgumentException("the sample bits of curve '" + name + "' must be greater than 0");
        }
        if (!(Measurement.isSize(validFromSamples)
                && Measurement.isSize(validToSamples)
                && validFromSamples <= validToSamples)) {
            throw new IllegalArgumentException("the valid range of curve '" + name
                    + "' must run upwards, from at least 1 to at most 1e12 samples");
        }
    }

    public boolean covers(double samples) {
        return samples >= validFromSamples && samples <= validToSamples;
    }

    /** A warning if this size is outside the valid range. */
    public List<Warning> warningsAt(double samples) {
        if (covers(samples)) {
            return List.of();
        }
        return List.of(new Warning(
                "outside-valid-range",
                "The curve '%s' is used at %s samples, but was measured from %s to %s."
                        .formatted(name, brief(samples), brief(validFromSamples), brief(validToSamples))));
    }
}
