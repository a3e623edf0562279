package dev.lcpa.api.route.simulation;

import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.simulation.Estimate;
import dev.lcpa.simulation.Outcome;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "SimulationSummary", description = "What one solver achieved over all the draws.")
record SummaryAnswer(
        @Schema(description = "The largest weighted error of any task.")
        Interval worstError,

        @Schema(description = Verdict.WORST_RATIO) @Nullable Interval worstRatio,

        @Schema(
                description =
                        "With freshSnapshots: the worst error that the same powers deliver on them, beside the promised worstError.")
        @Nullable
        Interval deliveredWorstError,

        @Schema(description = "In the order of the scenario.")
        List<TaskMeans> tasks,

        @Schema(description = "In the order of the scenario.")
        List<UserMeans> users,

        @Schema(description = "The draws on which an iteration limit ended the solver.")
        int stoppedDraws,

        @Schema(description = "The first of each code on any draw.")
        List<WarningAnswer> warnings) {

    @Schema(name = "Estimate", description = "A mean over the draws, with its 95% confidence interval by Student's t.")
    record Interval(
            @Schema(description = "The mean, in the unit of the quantity.")
            double mean,

            @Schema(description = "The interval's lower end, at least 0.")
            double low,

            @Schema(description = "The interval's upper end.")
            double high) {

        static Interval of(Estimate estimate) {
            return new Interval(estimate.mean(), estimate.low(), estimate.high());
        }
    }

    @Schema(name = "SimulatedTask", description = "One task over the draws.")
    record TaskMeans(
            @Schema(description = "As in the scenario.") String id,

            @Schema(description = "The error that its curve predicts.")
            Interval error,

            @Schema(description = "History and new samples together.")
            Interval samples) {}

    @Schema(name = "SimulatedUser", description = "One user over the draws.")
    record UserMeans(
            @Schema(description = "As in the scenario.") String id,

            @Schema(description = "The transmit power, in W.")
            Interval powerWatts,

            @Schema(description = "The samples that it delivers.")
            Interval samples) {}

    static SummaryAnswer of(Outcome.Summary summary) {
        return new SummaryAnswer(
                Interval.of(summary.worstError()),
                summary.worstRatio() == null ? null : Interval.of(summary.worstRatio()),
                summary.deliveredWorstError() == null ? null : Interval.of(summary.deliveredWorstError()),
                summary.tasks().stream()
                        .map(task -> new TaskMeans(task.id(), Interval.of(task.error()), Interval.of(task.samples())))
                        .toList(),
                summary.users().stream()
                        .map(user ->
                                new UserMeans(user.id(), Interval.of(user.powerWatts()), Interval.of(user.samples())))
                        .toList(),
                summary.stoppedDraws(),
                WarningAnswer.of(summary.warnings()));
    }
}
