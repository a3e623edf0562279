package dev.lcpa.solver;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A solution with its score under the real channel. */
public record Allocation(String solver, Solution solution, Evaluation evaluation, long solveMicros) {

    public double worstError() {
        return evaluation.worstError();
    }

    /** The solver's bound, which rounding never leaves above the error that it bounds. */
    public OptionalDouble lowerBound() {
        OptionalDouble bound = solution.lowerBound();
        return bound.isPresent() ? OptionalDouble.of(Math.min(bound.getAsDouble(), worstError())) : bound;
    }

    /** The solver's warnings, then the evaluation's. */
    public List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(solution.warnings());
        all.addAll(evaluation.warnings());
        return all;
    }
}
