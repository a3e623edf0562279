package dev.lcpa.solver.steady;

import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Objective;
import org.jspecify.annotations.Nullable;

/** The general case on a steady channel with Shannon's rates: {@link PricedNewton} steps from the water-filling. */
public final class SteadyDescent implements Descent {

    private final Incumbent incumbent;
    private final SteadyStage first;

    /** The least worst log error of any iteration so far. Those of later stages serve other tasks, and leave it. */
    private double reached = Double.POSITIVE_INFINITY;

    public SteadyDescent(Objective objective, double tolerance, Incumbent incumbent) {
        this.incumbent = incumbent;
        first = new SteadyStage(objective, tolerance, incumbent.progress(), logError -> {
            reached = Math.min(reached, Math.max(logError, objective.leastLogError()));
            incumbent.progress().completed(reached);
        });
    }

    @Override
    public @Nullable Optimum fromColdStart() {
        Optimum optimum = optimumAt(first.coldStart());
        if (optimum == null) {
            incumbent.offer(incumbent.feasible().repair(Starts.strongestOfEachTask(first.objective)));
        }
        return optimum;
    }

    @Override
    public @Nullable Optimum from(double[] shares) {
        return optimumAt(first.startAt(shares));
    }

    private @Nullable Optimum optimumAt(PricedNewton.@Nullable State start) {
        return start == null
                ? null
                : new SteadyOptimum(
                        first, start, incumbent, any -> incumbent.progress().completed(reached));
    }

    @Override
    public double bound() {
        return first.bound();
    }
}
