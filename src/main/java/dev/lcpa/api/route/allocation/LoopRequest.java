package dev.lcpa.api.route.allocation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "PdcchSimulationRequest",
        description = "An allocation request, and the conditions of its feedback loop.")
record LoopRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @NotNull @Valid ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @Schema(description = Messages.SLACK) @PositiveOrZero @Max(value = 1, message = Messages.A_SHARE) @Nullable
        Double slack,

        @Valid @Nullable SolverFields solver,
        @Valid @Nullable FeedbackFields feedback,
        @Valid @Nullable LoopFields simulation)
        implements FeedbackRequest {

    @Override
    public FeedbackFields feedbackWanted() {
        return requireNonNullElse(feedback, FeedbackFields.DEFAULTS);
    }
}
