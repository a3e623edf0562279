package dev.lcpa.api.route.simulation;

import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;

@Schema(
        name = "Sweep",
        description = "One field of the scenario, or of the schedules, and the values that it takes in turn.")
record SweepFields(
        @Schema(description = "The field to vary.") @NotNull SweptParameter parameter,

        @Schema(description = "In the unit of that field.") @NotEmpty(message = Messages.NOT_EMPTY)
        double[] values) {}
