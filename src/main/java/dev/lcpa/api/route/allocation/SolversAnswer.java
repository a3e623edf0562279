package dev.lcpa.api.route.allocation;

import dev.lcpa.solver.SolverInfo;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "SolverList", description = "The solvers that a request can name.")
record SolversAnswer(
        @Schema(description = "The default comes first.") List<Entry> solvers) {

    @Schema(name = "SolverDescription", description = "What a user needs to choose a solver.")
    record Entry(
            @Schema(description = "The value for solver.name.")
            String name,

            @Schema(description = "What it does.") String summary,

            @Schema(description = "What must hold for it to apply, and what it leaves out.")
            String assumptions,

            @Schema(description = "What its answer is known to be.")
            String guarantee,

            @Schema(description = "How its work grows.") String cost) {

        static Entry of(SolverInfo info) {
            return new Entry(info.name(), info.summary(), info.assumptions(), info.guarantee(), info.cost());
        }
    }
}
