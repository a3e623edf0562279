package dev.lcpa.solver.auto;

import dev.lcpa.cell.McsTable;
import dev.lcpa.solver.fading.FadingDescent;
import dev.lcpa.solver.fading.SteadyCell;
import dev.lcpa.solver.mcs.McsDescent;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.search.Search;
import dev.lcpa.solver.steady.SteadyDescent;
import dev.lcpa.solver.steady.WaterFilling;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Minimises the worst error of a cell: exactly where its structure allows, and otherwise by its radio's {@link Descent}. */
public final class Optimizer {

    public static final double DEFAULT_TOLERANCE = 1e-6;

    /** For a relaxed cell. Rounding its answer loses far more. */
    private static final double RELAXED_TOLERANCE = 1e-4;

    /** Of the time, for the solve of a simpler cell whose answer is a start. */
    private static final double START_SHARE_OF_TIME = 0.4;

    private final ScaledCell cell;
    private final double @Nullable [] warmStart;
    private final double tolerance;
    private final Progress progress;
    private final Incumbent best;

    private Optimizer(Incumbent best, double @Nullable [] warmStart, double tolerance) {
        this.best = best;
        this.warmStart = warmStart;
        this.tolerance = tolerance;
        cell = best.cell();
        progress = best.progress();
    }

    public static BoundedShares solve(
            ScaledCell cell, double @Nullable [] warmStart, double tolerance, Progress progress) {
        return solve(new Incumbent(cell, progress), warmStart, tolerance);
    }

    /** For the cell of a new incumbent. */
    public static BoundedShares solve(Incumbent best, double @Nullable [] warmStart, double tolerance) {
        Optimizer optimizer = new Optimizer(best, warmStart, tolerance);
        ScaledCell cell = best.cell();
        McsTable steps = cell.steps();
        if (steps != null) {
            return optimizer.search(
                    "mcs-search",
                    new McsDescent(optimizer.best, steps, Optimizer::solveRelaxed),
                    optimizer::betterAnswerForMrc);
        }
        return cell.cell().channel().fades()
                ? optimizer.solveFading()
                : optimizer.solveSmooth(optimizer::betterAnswerForMrc);
    }

    private static BoundedShares solveRelaxed(ScaledCell smooth, Progress progress) {
        return new Optimizer(new Incumbent(smooth, progress), null, RELAXED_TOLERANCE).solveSmooth(() -> null);
    }

    private BoundedShares solveFading() {
        FadingDescent descent = new FadingDescent(best, tolerance, Optimizer::solveRelaxed);
        BoundedShares found =
                search("fading-search", descent, () -> SteadyCell.withHeadroom(answerFor(SteadyCell.near(cell))));
        descent.requireFloors();
        return found;
    }

    private BoundedShares solveSmooth(Supplier<double @Nullable []> simplerAnswer) {
        Objective objective = Objective.of(cell, best.feasible());
        if (objective.tasks().length == 0) {
            double[] least = objective.feasible().leastShares();
            return new BoundedShares("least-power", least, objective.leastLogError(), objective.leastLogError());
        }
        if (!cell.hasInterference()) {
            return best.conclude(new WaterFilling(objective, progress).solveExactly(best), warmStart);
        }
        return objective.hasOneUserEach()
                ? best.conclude(new OneUserEach(objective, best).solve(), warmStart)
                : search("priced-newton", new SteadyDescent(objective, tolerance, best), simplerAnswer);
    }

    private BoundedShares search(String method, Descent descent, Supplier<double @Nullable []> simplerAnswer) {
        Search.run(descent, best, warmStart, simplerAnswer);
        return best.result(method, descent.bound(), warmStart);
    }

    /**
     * The powers for maximal ratio combining only gain from MMSE, so they must not beat the answer. Where they do not, a
     * descent from them would double the time of a large cell, and gain next to nothing.
     */
    private double @Nullable [] betterAnswerForMrc() {
        double[] shares = cell.adapts() ? answerFor(cell.at(new double[cell.userCount()])) : null;
        return shares != null && best.isBeatenBy(shares) ? shares : null;
    }

    private double @Nullable [] answerFor(ScaledCell simpler) {
        return progress.mustStop()
                ? null
                : progress.attempt(
                        START_SHARE_OF_TIME,
                        inner -> solve(simpler, null, tolerance, inner).shares());
    }
}
