package dev.lcpa.controller.settings;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lcpa.controller.station.SliceId;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.task.CommonTaskFields;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.TaskDefinition;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task as in a request, with the slice that its devices are in, and their RNTIs if the station is to count for it. */
public record TaskSettings(
        @JsonUnwrapped @Valid CommonTaskFields common,
        @Valid @Nullable CurveFields curve,

        @DecimalMin(value = "1e-3", message = Messages.POSITIVE) @Max(CommonTaskFields.MOST) @Nullable
        Double sampleBits,

        @Valid @Nullable SliceId slice,
        List<@Min(1) @Max(65_535) Integer> rntis)
        implements TaskDefinition {

    public static final Catalogue CURVES = Catalogue.builtIn();

    public TaskSettings {
        rntis = requireNonNullElse(rntis, List.of());
    }

    @Override
    public boolean awaitsMorePoints() {
        return true;
    }

    public String id() {
        return common.id();
    }

    /** A task that names no slice has one of its own. */
    public String sliceName() {
        return slice == null ? id() : slice.name();
    }
}
