package dev.lcpa.api.wire.solver;

import dev.lcpa.cell.TaskResults;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Status;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The figures that rank an answer, as each route writes them. With targets they are ratios, and else errors. */
public final class Verdict {

    public static final String WORST_RATIO =
            "With targets: the largest weightedError / targetError of any task that has one.";
    public static final String WORST_RATIO_BOUND =
            "With targets, in place of lowerBound: no such answer has a smaller worstRatio.";

    private Verdict() {}

    public static String status(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    public static @Nullable Double lowerBound(Allocation allocation) {
        return orNull(allocation.lowerBound());
    }

    public static @Nullable Double worstRatio(TaskResults results) {
        return results.hasTargets() ? results.worstRatio() : null;
    }

    public static @Nullable Double worstRatioBound(Allocation allocation) {
        return allocation.evaluation().cell().hasTargets() ? orNull(allocation.worstRatioBound()) : null;
    }

    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
