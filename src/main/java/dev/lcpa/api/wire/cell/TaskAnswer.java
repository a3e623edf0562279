package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Task;
import dev.lcpa.cell.TaskResults;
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

    public static List<TaskAnswer> of(TaskResults results) {
        return IntStream.range(0, results.tasks().size())
                .mapToObj(task -> of(results, task))
                .toList();
    }

    private static TaskAnswer of(TaskResults results, int task) {
        Task posted = results.tasks().get(task);
        return new TaskAnswer(
                posted.id(),
                results.taskSamples(task),
                results.wholeSamples(task),
                results.error(task),
                results.weightedError(task),
                posted.hasTarget() ? results.meetsItsTarget(task) : null,
                CurveAnswer.of(posted.curve()),
                posted.safetyFactor());
    }
}
