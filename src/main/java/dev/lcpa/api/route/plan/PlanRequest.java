package dev.lcpa.api.route.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.api.http.body.Limited;
import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.solver.SolveFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.ops.Limit;
import dev.lcpa.planning.Goal;
import dev.lcpa.planning.Resource;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A cell and a target. The link's duration and budget are the most that the plan may use.")
record PlanRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @NotNull @Valid ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @Valid @Nullable SolverFields solver,

        @Schema(description = "The worstError to reach, as a share in (0, 1).")
        @NotNull
        @Positive
        @DecimalMax(value = "1", inclusive = false, message = "must be less than 1; it is a share, so 4.5% is 0.045")
        Double targetError,

        @Schema(description = "What to use as little of as will do. The other stays as the link gives it.") @NotNull
        Minimize minimize)
        implements SolveFields {

    enum Minimize {
        @JsonProperty("duration")
        DURATION,
        @JsonProperty("power")
        POWER
    }

    Goal toGoal() {
        return new Goal(targetError, minimize == Minimize.DURATION ? Resource.DURATION : Resource.POWER);
    }
}
