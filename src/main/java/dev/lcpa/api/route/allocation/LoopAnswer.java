package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.pdcch.FeedbackPlan;
import dev.lcpa.pdcch.Simulation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "PdcchSimulation", description = "What the devices did, and what was obtained beside the ideal.")
record LoopAnswer(
        @Schema(description = "The slots played.") int slots,

        @Schema(description = "Whether every device ends at its reached power.")
        boolean settled,

        @Schema(description = "The slots that this took; absent if not settled.") @Nullable
        Integer slotsToSettle,

        @Schema(description = "The messages sent.") long messages,

        @Schema(
                description =
                        "Their payload and CRC, in bits, before channel coding. A grant counts for its two TPC bits.")
        long controlBits,

        @Schema(description = "The messages or grants that were missed, counted once for each device.")
        long missedMessages,

        @Schema(description = "The commands that devices obeyed though they were never sent.")
        long falseCommands,

        @Schema(description = "The slots in which the scheduled users exceeded the budget.")
        int slotsOverBudget,

        @Schema(description = "Their largest total power in any slot, in W.")
        double peakPowerWatts,

        @Schema(description = "The worst weighted error with the samples obtained.")
        double worstError,

        @Schema(description = "The worst weighted error with the ideal powers throughout.")
        double idealWorstError,

        @Schema(description = "In the order of the request.")
        List<UserTrace> users,

        @Schema(description = "In the order of the request.")
        List<TaskOutcome> tasks,

        AllocationAnswer allocation,

        @Schema(description = "About the simulation; the allocation has its own.")
        List<WarningAnswer> warnings) {

    @Schema(name = "PdcchUserTrace", description = "One device over time.")
    record UserTrace(
            @Schema(description = "As in the request.") String id,

            @Schema(description = "False: it has no grant, so it sends nothing at this power.")
            boolean scheduled,

            @Schema(description = "Its power in each slot, once the commands due have taken effect, in dBm.")
            double[] powersDbm,

            @Schema(description = "The samples that it delivers over the link's duration.")
            double samples,

            @Schema(description = "The same with the ideal powers throughout.")
            double idealSamples) {}

    @Schema(name = "PdcchTaskOutcome", description = "What one task obtains.")
    record TaskOutcome(
            @Schema(description = "As in the request.") String id,

            @Schema(description = "History and delivered samples together.")
            double samples,

            @Schema(description = "The same with the ideal powers throughout.")
            double idealSamples,

            @Schema(description = "The error rate that its curve predicts.")
            double error,

            @Schema(description = "The same with the ideal powers throughout.")
            double idealError) {}

    static LoopAnswer of(AllocationAnswer allocation, FeedbackPlan plan, Simulation run) {
        Evaluation ideal = plan.ideal();
        Evaluation obtained = run.obtained();
        Cell cell = ideal.cell();
        return new LoopAnswer(
                run.powersDbm().size(),
                run.slotsToSettle().isPresent(),
                run.slotsToSettle().isPresent() ? run.slotsToSettle().getAsInt() : null,
                run.messages(),
                run.controlBits(),
                run.missedMessages(),
                run.falseCommands(),
                run.slotsOverBudget(),
                run.peakPowerWatts(),
                obtained.worstError(),
                ideal.worstError(),
                IntStream.range(0, cell.userCount())
                        .mapToObj(user -> new UserTrace(
                                cell.users().get(user).id(),
                                plan.courses().get(user).scheduled(),
                                run.powersDbmOf(user),
                                obtained.userSamples(user),
                                ideal.userSamples(user)))
                        .toList(),
                IntStream.range(0, cell.taskCount())
                        .mapToObj(task -> new TaskOutcome(
                                cell.tasks().get(task).id(),
                                obtained.taskSamples(task),
                                ideal.taskSamples(task),
                                obtained.error(task),
                                ideal.error(task)))
                        .toList(),
                allocation,
                WarningAnswer.of(run.warnings()));
    }
}
