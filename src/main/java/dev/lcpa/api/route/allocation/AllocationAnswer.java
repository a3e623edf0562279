package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.TaskAnswer;
import dev.lcpa.api.wire.cell.UserAnswer;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.api.wire.solver.SolverAnswer;
import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.registry.Solvers;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

@Schema(name = "Allocation", description = "Each user's power. Every figure follows from it, under the posted channel.")
public record AllocationAnswer(
        @Schema(
                description = "optimal: proved best. converged: finished, with no proof. "
                        + "stopped: a limit ended it, and this is the best feasible point so far.",
                allowableValues = {"optimal", "converged", "stopped"})
        String status,

        @Schema(description = "The largest weightedError of any task.")
        double worstError,

        @Schema(description = "Only from a solver that ignored part of the link: the worstError that it expected.")
        @Nullable
        Double promisedWorstError,

        @Schema(
                description =
                        "No feasible allocation has a smaller worstError. Always there for auto and global, unless the tasks have targets.")
        @Nullable
        Double lowerBound,

        @Schema(description = Verdict.WORST_RATIO) @Nullable Double worstRatio,

        @Schema(description = Verdict.WORST_RATIO_BOUND) @Nullable
        Double worstRatioBound,

        @Schema(description = "The power used, in W.") double totalPowerWatts,

        @Schema(description = "In the order of the request.")
        List<UserAnswer> users,

        @Schema(description = "In the order of the request.")
        List<TaskAnswer> tasks,

        SolverAnswer solver,

        @Nullable FeedbackAnswer feedback,

        @Schema(description = "Empty if there is nothing to say.")
        List<WarningAnswer> warnings) {

    public static AllocationAnswer of(PostedCell posted, Allocation allocation) {
        return of(posted, allocation, null, allocation.warnings());
    }

    static AllocationAnswer of(
            PostedCell posted, Allocation allocation, @Nullable FeedbackAnswer feedback, List<Warning> warnings) {
        Evaluation evaluation = allocation.evaluation();
        OptionalDouble promised = Solvers.named(allocation.solver())
                .promisedWorstError(evaluation.cell(), allocation.solution().powersWatts());
        return new AllocationAnswer(
                Verdict.status(allocation.solution().status()),
                evaluation.worstError(),
                Verdict.orNull(promised),
                Verdict.lowerBound(allocation),
                Verdict.worstRatio(evaluation),
                Verdict.worstRatioBound(allocation),
                evaluation.totalPowerWatts(),
                UserAnswer.of(posted, evaluation),
                TaskAnswer.of(evaluation),
                SolverAnswer.of(allocation),
                feedback,
                posted.warningsWith(evaluation, warnings));
    }
}
