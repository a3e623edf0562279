package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Task;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "TaskResult", description = "The samples that one task gets, and the error that its curve predicts.")
public record TaskAnswer(
        @Schema(description = "As in the request.") String id,

        @Schema(description = "v: history and new samples together, real-valued.")
        double samples,

        @Schema(description = "As samples, when each user sends only whole ones.")
        long wholeSamples,

        @Schema(description = "c + a·v^(−b). An error rate is at most 1.")
        double error,

        @Schema(description = "The error times the safety factor. An error rate is at most 1.")
        double weightedError,

        @Schema(description = "With a targetError: whether weightedError is at most that.") @Nullable
        Boolean targetMet,

        CurveAnswer curve,

        @Schema(description = "β, as it was used.") double safetyFactor) {

    public static List<TaskAnswer> of(Evaluation evaluation) {
        return IntStream.range(0, evaluation.cell().taskCount())
                .mapToObj(task -> of(evaluation, task))
                .toList();
    }

    private static TaskAnswer of(Evaluation evaluation, int task) {
        Task posted = evaluation.cell().tasks().get(task);
        return new TaskAnswer(
                posted.id(),
                evaluation.taskSamples(task),
                evaluation.wholeSamples(task),
                evaluation.error(task),
                evaluation.weightedError(task),
                posted.hasTarget() ? evaluation.weightedError(task) <= posted.targetError() : null,
                CurveAnswer.of(posted.curve()),
                posted.safetyFactor());
    }
}
