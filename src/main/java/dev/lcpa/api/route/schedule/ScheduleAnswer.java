package dev.lcpa.api.route.schedule;

import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.TaskAnswer;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.api.wire.solver.SolverAnswer;
import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.schedule.Schedule;
import dev.lcpa.solver.Allocation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Schedule", description = "Who sends when, and at what power. Every figure follows from the patterns.")
record ScheduleAnswer(
        @Schema(
                description = "optimal: proved within 0.01% of the best. converged: finished, with no proof. "
                        + "stopped: a limit ended it, and this is the best schedule so far.",
                allowableValues = {"optimal", "converged", "stopped"})
        String status,

        @Schema(description = "The largest weightedError of any task.")
        double worstError,

        @Schema(
                description =
                        "No schedule with these layers and this sharing has a smaller worstError. Only from auto.")
        @Nullable
        Double lowerBound,

        @Schema(description = Verdict.WORST_RATIO) @Nullable Double worstRatio,

        @Schema(description = Verdict.WORST_RATIO_BOUND) @Nullable
        Double worstRatioBound,

        @Schema(description = "They run one after another.") List<PatternAnswer> patterns,

        @Schema(description = "If slots were asked for: the index of the pattern in each.") @Nullable
        List<Integer> slots,

        @Schema(description = "In the order of the request.")
        List<UserShare> users,

        @Schema(description = "In the order of the request.")
        List<TaskAnswer> tasks,

        SolverAnswer solver,

        @Schema(description = "Empty if there is nothing to say.")
        List<WarningAnswer> warnings) {

    static ScheduleAnswer of(PostedCell posted, Schedule schedule) {
        Allocation summary = schedule.summary();
        Evaluation means = summary.evaluation();
        Cell cell = means.cell();
        return new ScheduleAnswer(
                Verdict.status(summary.solution().status()),
                summary.worstError(),
                Verdict.lowerBound(summary),
                Verdict.worstRatio(means),
                Verdict.worstRatioBound(summary),
                schedule.turns().stream()
                        .map(turn -> PatternAnswer.of(cell, turn))
                        .toList(),
                schedule.frame().slots() == 0
                        ? null
                        : Arrays.stream(schedule.slots()).boxed().toList(),
                UserShare.of(posted, means, schedule.userShares()),
                TaskAnswer.of(means),
                SolverAnswer.of(summary),
                posted.warningsWith(means, summary.warnings()));
    }
}
