package dev.lcpa.api.route.schedule;

import dev.lcpa.api.route.allocation.FeedbackFields;
import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A cell whose air time and powers are to be shared out.")
record ScheduleRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @Valid @Nullable ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @Schema(
                description = "The most users that the base station serves at once on the same blocks.",
                requiredMode = Schema.RequiredMode.REQUIRED)
        @Min(value = 1, message = MOST_AT_ONCE)
        Integer maxLayers,

        @Schema(description = SLOTS) @Min(value = 1, message = NOT_ROUNDED) @Nullable
        Integer slots,

        @Schema(description = SHARING) @Nullable Sharing sharing,

        @Schema(description = USERS_PER_SLOT) @Min(value = 1, message = ANY_NUMBER) @Nullable
        Integer maxUsersPerSlot,

        @Schema(description = Messages.SLACK) @PositiveOrZero @Max(value = 1, message = Messages.A_SHARE) @Nullable
        Double slack,

        @Valid @Nullable SolverFields solver,

        // Read only to be refused with advice, since a caller may well send an allocation request as it stands.
        @Schema(hidden = true) @Nullable FeedbackFields feedback)
        implements FrameFields {

    @Override
    public List<String> solverNames() {
        return Scheduler.ids();
    }

    @Override
    public boolean takesReports() {
        return maxLayers == null || maxLayers <= 1;
    }
}
