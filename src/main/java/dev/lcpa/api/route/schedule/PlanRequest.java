package dev.lcpa.api.route.schedule;

import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.cell.Task;
import dev.lcpa.planning.Goal;
import dev.lcpa.planning.Resource;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.solver.registry.Solvers;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(description = "A cell and a target. The link's duration and budget are the most that the plan may use.")
record PlanRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @Valid @Nullable ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @Valid @Nullable SolverFields solver,

        @Schema(
                description =
                        "The worstError to reach, as a share in (0, 1). Leave it out if the tasks have their own targets.")
        @Nullable
        @Positive
        @DecimalMax(value = "1", inclusive = false, message = "must be less than 1; it is a share, so 4.5% is 0.045")
        Double targetError,

        @Schema(description = "What to use as little of as will do. The other stays as the link gives it.") @NotNull
        Resource minimize,

        @Schema(description = "Makes it a plan for a schedule with this many layers.")
        @Min(value = 1, message = MOST_AT_ONCE)
        @Nullable
        Integer maxLayers,

        @Schema(description = SLOTS) @Min(value = 1, message = NOT_ROUNDED) @Nullable
        Integer slots,

        @Schema(description = SHARING) @Nullable Sharing sharing,

        @Schema(description = USERS_PER_SLOT) @Min(value = 1, message = ANY_NUMBER) @Nullable
        Integer maxUsersPerSlot)
        implements FrameFields {

    @Override
    public List<String> solverNames() {
        return maxLayers == null ? Solvers.names() : Scheduler.ids();
    }

    @Override
    public boolean takesReports() {
        return maxLayers != null && maxLayers <= 1;
    }

    Goal toGoal() {
        return new Goal(Objects.requireNonNullElse(targetError, Task.NO_TARGET), minimize);
    }
}
