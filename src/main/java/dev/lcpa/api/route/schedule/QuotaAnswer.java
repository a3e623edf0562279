package dev.lcpa.api.route.schedule;

import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.TaskAnswer;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.cell.TaskResults;
import dev.lcpa.cell.Warning;
import dev.lcpa.quota.QuotaPlan;
import dev.lcpa.schedule.Quotas;
import dev.lcpa.wire.task.PostedCurve;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Quotas",
        description =
                "A whole percentage for each slice, and once a period has been seen, what the upload will end with.")
record QuotaAnswer(
        @Schema(description = "In the order in which the request first names them.")
        List<SliceQuota> slices,

        @Schema(description = "The largest weightedError that is predicted for the end.") @Nullable
        Double worstError,

        @Schema(description = Verdict.WORST_RATIO) @Nullable Double worstRatio,

        @Schema(
                description =
                        "With targets: the least time in which the tasks that are sending meet those that they can reach, in seconds.")
        @Nullable
        Double secondsToTargets,

        @Schema(description = "What is predicted for the end, in the order of the request.") @Nullable
        List<TaskAnswer> tasks,

        @Schema(description = "Empty if there is nothing to say.")
        List<WarningAnswer> warnings) {

    @Schema(name = "SliceQuota", description = "One slice, and what to set for it.")
    record SliceQuota(
            @Schema(description = "The name that its tasks or users give it, or else its task's id.")
            String id,

            @Schema(description = "In a first guess: the ids of its users, in the order of the request.") @Nullable
            List<String> users,

            @Schema(description = "Its share of the uplink, in percent.")
            int percent) {}

    static QuotaAnswer of(PostedCell posted, Quotas guess) {
        return new QuotaAnswer(
                guess.quotas().stream()
                        .map(quota ->
                                new SliceQuota(quota.slice().id(), quota.slice().userIds(), quota.percent()))
                        .toList(),
                null,
                null,
                null,
                null,
                WarningAnswer.of(Stream.concat(posted.warnings().stream(), guess.warnings().stream())
                        .toList()));
    }

    static QuotaAnswer of(List<PostedCurve> curves, QuotaPlan plan) {
        Optional<TaskResults> forecast = plan.forecast();
        Stream<Warning> doubts = forecast.stream().flatMap(end -> PostedCurve.doubts(curves, end).stream());
        return new QuotaAnswer(
                plan.percents().entrySet().stream()
                        .map(slice -> new SliceQuota(slice.getKey(), null, slice.getValue()))
                        .toList(),
                forecast.map(TaskResults::worstError).orElse(null),
                forecast.map(Verdict::worstRatio).orElse(null),
                Verdict.orNull(plan.secondsToTargets()),
                forecast.map(TaskAnswer::of).orElse(null),
                WarningAnswer.of(Stream.concat(doubts, plan.warnings().stream()).toList()));
    }
}
