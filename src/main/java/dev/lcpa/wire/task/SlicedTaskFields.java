package dev.lcpa.wire.task;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lcpa.quota.SlicedTask;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "SlicedTask",
        description = "A model whose samples arrive in a slice. Its historicalSamples are all that it now holds.")
public record SlicedTaskFields(
        @JsonUnwrapped @Valid CommonTaskFields common,
        @NotNull @Valid CurveFields curve,

        @Schema(description = "The name of its slice. Tasks in one slice share a quota. Default its id.")
        @Size(min = 1, max = 256, message = Messages.ID_LENGTH)
        @Nullable
        String slice,

        @Schema(
                description =
                        "Whether its slice gets at least an equal share, and its curve has no say. Default false.")
        @Nullable
        Boolean equalShare)
        implements TaskDefinition {

    static SlicedTaskFields of(SlicedTask sliced) {
        return new SlicedTaskFields(
                CommonTaskFields.of(sliced.task()),
                CurveFields.of(sliced.task().curve()),
                sliced.slice(),
                sliced.equalShare());
    }

    String sliceOrId() {
        return slice == null ? common.id() : slice;
    }

    public SlicedTask toSlicedTask(PostedCurve posted) {
        return new SlicedTask(common.toTask(posted), sliceOrId(), Boolean.TRUE.equals(equalShare));
    }
}
