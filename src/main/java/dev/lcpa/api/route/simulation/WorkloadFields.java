package dev.lcpa.api.route.simulation;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lcpa.wire.task.CommonTaskFields;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.TaskDefinition;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

@Schema(name = "ScenarioTask", description = "A task that has a number of users of its own, in place of their ids.")
record WorkloadFields(
        @JsonUnwrapped @Valid CommonTaskFields common,

        @Schema(description = "The users that hold its data. Default 1.") @Min(1) @Nullable
        Integer userCount,

        @NotNull @Valid CurveFields curve,

        @Schema(description = "D, in bits a sample.") @NotNull @DecimalMin("1e-3") @Max(CommonTaskFields.MOST)
        Double sampleBits)
        implements TaskDefinition {}
