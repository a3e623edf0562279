package dev.lcpa.wire.task;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.learning.FitModel;
import org.jspecify.annotations.Nullable;

/** A {@link FitModel} on the wire. */
public enum ModelName {
    @JsonProperty("power")
    POWER,
    @JsonProperty("power-floor")
    POWER_FLOOR,
    @JsonProperty("extrapolating")
    EXTRAPOLATING;

    public static final String DESCRIPTION = "power: the paper's least squares. power-floor: with a floor c. "
            + "extrapolating, the default: weighted to predict larger sizes.";

    public static FitModel orDefault(@Nullable ModelName name) {
        return name == null ? FitModel.EXTRAPOLATING : FitModel.valueOf(name.name());
    }
}
