package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.cell.CellFields;
import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.Arrays;
import java.util.List;

@Schema(description = "A cell, and powers to score in it.")
record EvaluationRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @NotNull @Valid ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @Schema(description = "One power for each user, in W. They may break any constraint.")
        @NotNull
        @Limited(Limit.USERS)
        double[] powersWatts)
        implements CellFields {

    @Override
    public boolean hasLayers() {
        return powersWatts != null
                && Arrays.stream(powersWatts).filter(watts -> watts > 0).count() > 1;
    }

    @Override
    public boolean needsAMargin() {
        return false;
    }
}
