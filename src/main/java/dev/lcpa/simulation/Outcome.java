package dev.lcpa.simulation;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one solver made of a scenario's draws. */
public sealed interface Outcome {

    String solver();

    /**
     * It answered on every draw. The errors are those that the curves predict.
     *
     * @param stoppedDraws the draws on which its iteration limit ended it
     * @param warnings the first of each code
     * @param deliveredWorstError the worst error on fresh snapshots; null if the sweep drew none
     * @param worstRatio null if no task has a target
     */
    record Summary(
            String solver,
            Estimate worstError,
            List<TaskMeans> tasks,
            List<UserMeans> users,
            int stoppedDraws,
            List<Warning> warnings,
            @Nullable Estimate deliveredWorstError,
            @Nullable Estimate worstRatio)
            implements Outcome {}

    /** It had no answer on some draw. Means over the rest would not compare with the other solvers'. */
    record Refusal(String solver, NoAnswerException cause) implements Outcome {}

    /** The samples include the task's history. */
    record TaskMeans(String id, Estimate error, Estimate samples) {}

    /** The samples are those that the user delivers. */
    record UserMeans(String id, Estimate powerWatts, Estimate samples) {}
}
