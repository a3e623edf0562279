package dev.lcpa.api.wire.cell;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.task.CommonTaskFields;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.TaskDefinition;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import java.util.List;

@Schema(name = "Task", description = "A model that the base station trains on its users' samples.")
public record TaskFields(
        @JsonUnwrapped @Valid CommonTaskFields common,

        @Schema(
                description =
                        "The ids of the users that hold its data. Tasks may share users. With none, it keeps the error of its history, and the answer warns.")
        @NotNull
        @Limited(Limit.USERS)
        List<String> users,

        @NotNull @Valid CurveFields curve,

        @Schema(description = "D, the size of one sample, in bits.")
        @NotNull
        @DecimalMin(value = "1e-3", message = Messages.POSITIVE)
        @Max(CommonTaskFields.MOST)
        Double sampleBits)
        implements TaskDefinition {}
