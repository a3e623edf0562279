package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.TaskAnswer;
import dev.lcpa.api.wire.cell.UserAnswer;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.cell.Evaluation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Evaluation", description = "What the given powers achieve under the posted channel.")
record EvaluationAnswer(
        @Schema(description = "The largest weightedError of any task.")
        double worstError,

        @Schema(description = Verdict.WORST_RATIO) @Nullable Double worstRatio,

        @Schema(description = "The sum of the powers, in W.")
        double totalPowerWatts,

        @Schema(description = "In the order of the request.")
        List<UserAnswer> users,

        @Schema(description = "In the order of the request.")
        List<TaskAnswer> tasks,

        @Schema(description = "Among them, one for each constraint that the powers break.")
        List<WarningAnswer> warnings) {

    static EvaluationAnswer of(PostedCell posted, Evaluation evaluation) {
        return new EvaluationAnswer(
                evaluation.worstError(),
                Verdict.worstRatio(evaluation),
                evaluation.totalPowerWatts(),
                UserAnswer.of(posted, evaluation),
                TaskAnswer.of(evaluation),
                posted.warningsWith(evaluation, evaluation.warnings()));
    }
}
