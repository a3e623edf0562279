package dev.lcpa.api.route.quota;

import dev.lcpa.api.http.body.Limited;
import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.solver.SolveFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.ops.Limit;
import dev.lcpa.schedule.Quotas;
import dev.lcpa.schedule.Scheduler;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Schema(description = "A cell whose resource blocks are to be shared among its slices.")
record QuotaRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @Valid @Nullable ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @Schema(description = "The least percentage for any slice, so that its devices are still measured. Default 1.")
        @Min(0)
        @Max(100)
        @Nullable
        Integer minPercent,

        @Schema(description = "The grants that a slot can carry. The answer warns if its quotas count on more.")
        @Min(value = 1, message = "must be at least 1; leave it out for any number")
        @Nullable
        Integer maxUsersPerSlot,

        @Schema(description = SLACK) @PositiveOrZero @Max(value = 1, message = A_SHARE) @Nullable
        Double slack,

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

    int minPercentOrDefault() {
        return Objects.requireNonNullElse(minPercent, Quotas.DEFAULT_MIN_PERCENT);
    }

    /** The slice of each user that names one. */
    Map<String, String> namedSlices() {
        return users.stream()
                .filter(user -> user.slice() != null)
                .collect(Collectors.toMap(UserFields::id, user -> Objects.requireNonNull(user.slice())));
    }
}
