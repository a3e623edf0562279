package dev.lcpa.solver.search;

import dev.lcpa.solver.scaled.Progress;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks past the first local optimum, for any radio model. It searches from the cold start first, and only then from
 * the answer for a simpler cell and from the warm start, so that neither of those can make the answer worse.
 */
public final class Search {

    private final Incumbent best;
    private final Progress progress;

    /** Of any first stage so far. */
    private double leastCost = Double.POSITIVE_INFINITY;

    private Search(Incumbent best) {
        this.best = best;
        progress = best.progress();
    }

    /** Leaves the answer in the incumbent. The answer for a simpler cell is null if there is none. */
    public static void run(
            Descent descent,
            Incumbent best,
            double @Nullable [] warmStart,
            Supplier<double @Nullable []> simplerAnswer) {
        Search search = new Search(best);
        double[] warmShares = warmStart == null ? null : best.feasible().repair(warmStart);
        Descent.Optimum warm = warmShares == null ? null : descent.from(warmShares);
        if (warm != null && warm.needsNoSearch()) {
            search.improve(warm);
            return;
        }
        Descent.Optimum cold = descent.fromColdStart();
        if (cold != null) {
            search.improve(cold);
        }
        double[] simpler = simplerAnswer.get();
        if (simpler != null) {
            simpler = best.feasible().repair(simpler);
            search.improveIfPromising(descent.from(simpler), simpler);
        }
        if (warmShares != null) {
            search.improveIfPromising(warm, warmShares);
        }
    }

    private void improveIfPromising(Descent.@Nullable Optimum optimum, double[] start) {
        if (optimum != null && (optimum.cost() < leastCost - optimum.resolution() || best.isBeatenBy(start))) {
            improve(optimum);
        }
    }

    private void improve(Descent.Optimum optimum) {
        optimum.stages().run(() -> searchStage(optimum), progress::mustStop);
        optimum.finish();
    }

    private void searchStage(Descent.Optimum optimum) {
        progress.work().allow(optimum.beginStage());
        boolean gained = true;
        while (gained && !progress.stopped()) {
            gained = optimum.moves()
                    .takeWhile(move -> !progress.work().exhausted() && !progress.mustStop())
                    .anyMatch(optimum::gainsBy);
        }
        if (optimum.stages().number() == 1) {
            leastCost = Math.min(leastCost, optimum.cost());
        }
        optimum.endStage();
    }
}
