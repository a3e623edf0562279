package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Task;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;

@Schema(name = "TaskResult", description = "The samples that one task gets, and the error that its curve predicts.")
public record TaskAnswer(
        @Schema(description = "As in the request.") String id,

        @Schema(description = "v: history and new samples together, real-valued.")
        double samples,

        @Schema(description = "As samples, when each user sends only whole ones.")
        long wholeSamples,

        @Schema(description = "The error rate, min(1, c + a·v^(−b)).")
        double error,

        @Schema(description = "The error rate times the safety factor, at most 1.")
        double weightedError,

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
                CurveAnswer.of(posted.curve()),
                posted.safetyFactor());
    }
}
