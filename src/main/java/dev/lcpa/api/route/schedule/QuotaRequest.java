package dev.lcpa.api.route.schedule;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.solver.SolveFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.task.QuotaSettings;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Schema(description = "A cell whose resource blocks are to be shared among its slices, as a first guess.")
record QuotaRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @Valid @Nullable ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @JsonUnwrapped @Valid QuotaSettings common,

        @Schema(
                description =
                        "The grants that a slot can carry. The base station keeps to that itself, so the guess is the same.")
        @Min(value = 1, message = "must be at least 1; leave it out for any number")
        @Nullable
        Integer maxUsersPerSlot,

        @Valid @Nullable SolverFields solver)
        implements SolveFields {

    @Override
    public List<String> solverNames() {
        return List.of(Scheduler.AUTO.id());
    }

    @Override
    public boolean takesReports() {
        return true;
    }

    @Override
    public boolean hasLayers() {
        return false;
    }

    /** The slice of each user that names one. */
    Map<String, String> namedSlices() {
        return users.stream()
                .filter(user -> user.slice() != null)
                .collect(Collectors.toMap(UserFields::id, user -> Objects.requireNonNull(user.slice())));
    }
}
