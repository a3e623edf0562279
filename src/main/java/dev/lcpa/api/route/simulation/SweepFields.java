package dev.lcpa.api.route.simulation;

import dev.lcpa.api.wire.cell.CellFields;
import dev.lcpa.simulation.Scenario;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.Arrays;
import java.util.List;

@Schema(name = "Sweep", description = "One field of the scenario, and the values that it takes in turn.")
record SweepFields(
        @Schema(description = "The field to vary.") @NotNull SweptParameter parameter,

        @Schema(description = "In the unit of that field.") @NotEmpty(message = CellFields.NOT_EMPTY)
        double[] values) {

    List<Scenario> appliedTo(Scenario base) {
        return Arrays.stream(values)
                .mapToObj(value -> parameter.set(base, value))
                .toList();
    }
}
