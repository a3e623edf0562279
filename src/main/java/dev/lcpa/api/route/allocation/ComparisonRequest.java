package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.api.wire.cell.TaskFields;
import dev.lcpa.api.wire.cell.UserFields;
import dev.lcpa.api.wire.solver.SolveFields;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.registry.Solvers;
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

@Schema(description = "A cell for several solvers. They share the settings in solver, and its one time limit.")
record ComparisonRequest(
        @NotNull @Valid LinkFields link,

        @Schema(description = USERS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.USERS)
        List<@Valid UserFields> users,

        @NotNull @Valid ChannelFields channel,

        @Schema(description = TASKS) @NotEmpty(message = Messages.NOT_EMPTY) @Limited(Limit.TASKS)
        List<@Valid TaskFields> tasks,

        @Schema(description = Messages.SLACK) @PositiveOrZero @Max(value = 1, message = Messages.A_SHARE) @Nullable
        Double slack,

        @Valid @Nullable SolverFields solver,

        @Schema(
                description =
                        "Names from GET /api/v1/solvers, each once. Default: all but global, and the one in solver.name.")
        @Nullable
        List<String> solvers)
        implements SolveFields {

    /** It uses its whole time limit on all but small cells. */
    private static final String ONLY_ON_REQUEST = "global";

    List<Solver> toSolvers() {
        List<String> names = solvers != null
                ? solvers
                : Solvers.names().stream()
                        .filter(name -> !name.equals(ONLY_ON_REQUEST)
                                || name.equals(solverOrDefaults().name()))
                        .toList();
        return names.stream().map(Solvers::named).toList();
    }
}
