package dev.lcpa.api.route.quota;

import dev.lcpa.api.route.schedule.UserShare;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.cell.TaskAnswer;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.api.wire.solver.SolverAnswer;
import dev.lcpa.api.wire.solver.Verdict;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Warning;
import dev.lcpa.schedule.Quotas;
import dev.lcpa.solver.Allocation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Quotas",
        description = "A whole percentage of the resource blocks for each slice, and what follows from it.")
record QuotaAnswer(
        @Schema(
                description = "optimal: no whole percentages are better. converged: finished, with no proof. "
                        + "stopped: a limit ended it, and these are the best so far.",
                allowableValues = {"optimal", "converged", "stopped"})
        String status,

        @Schema(description = "The largest weightedError of any task.")
        double worstError,

        @Schema(description = "No whole percentages have a smaller worstError.") @Nullable
        Double lowerBound,

        @Schema(description = Verdict.WORST_RATIO) @Nullable Double worstRatio,

        @Schema(description = Verdict.WORST_RATIO_BOUND) @Nullable
        Double worstRatioBound,

        @Schema(
                description =
                        "The worst error if all users were in one slice of 100%, which is about what a stack gives unaided.")
        double equalWorstError,

        @Schema(description = "With targets: the worstRatio in that one slice.") @Nullable
        Double equalWorstRatio,

        @Schema(
                description =
                        "Those that users name, in the users' order, and then the tasks' own. They add up to at most 100.")
        List<SliceQuota> slices,

        @Schema(description = "In the order of the request.")
        List<UserShare> users,

        @Schema(description = "In the order of the request.")
        List<TaskAnswer> tasks,

        SolverAnswer solver,

        @Schema(description = "Empty if there is nothing to say.")
        List<WarningAnswer> warnings) {

    @Schema(name = "SliceQuota", description = "One slice, whose users get equal parts of its blocks.")
    record SliceQuota(
            @Schema(description = "Its users' slice, or their first task's id.")
            String id,

            @Schema(description = "The ids of its users, in the order of the request.")
            List<String> users,

            @Schema(description = "Its share of the resource blocks, in percent.")
            int percent) {}

    static QuotaAnswer of(PostedCell posted, Quotas quotas, @Nullable Integer maxUsersPerSlot) {
        Allocation summary = quotas.summary();
        Evaluation means = summary.evaluation();
        double[] shares = quotas.userShares();
        List<Warning> warnings = new ArrayList<>(summary.warnings());
        double grants = Arrays.stream(shares)
                .map(share -> Math.min(1, share * posted.cell().link().resourceBlocks()))
                .sum();
        if (maxUsersPerSlot != null && grants > maxUsersPerSlot * (1 + 1e-9)) {
            warnings.add(new Warning(
                    "too-few-grants",
                    "These figures count on %s grants in a slot, and maxUsersPerSlot is %s. The stack will give wider grants in turn, on which weak devices send less. A schedule with sharing \"band\" plans for that."
                            .formatted(Figures.brief(grants), maxUsersPerSlot)));
        }
        return new QuotaAnswer(
                Verdict.status(summary.solution().status()),
                summary.worstError(),
                Verdict.lowerBound(summary),
                Verdict.worstRatio(means),
                Verdict.worstRatioBound(summary),
                quotas.equalWorstError(),
                posted.cell().hasTargets() ? quotas.equalWorstRatio() : null,
                quotas.quotas().stream()
                        .map(quota ->
                                new SliceQuota(quota.slice().id(), quota.slice().userIds(), quota.percent()))
                        .toList(),
                UserShare.of(posted, means, shares),
                TaskAnswer.of(means),
                SolverAnswer.of(summary),
                posted.warningsWith(means, warnings));
    }
}
