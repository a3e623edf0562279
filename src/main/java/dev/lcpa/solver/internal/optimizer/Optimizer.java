package dev.lcpa.solver.internal.optimizer;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.solver.internal.BoundedShares;
import dev.lcpa.solver.internal.Incumbent;
import dev.lcpa.solver.internal.Objective;
import dev.lcpa.solver.internal.Progress;
import dev.lcpa.solver.internal.ScaledCell;
import dev.lcpa.solver.internal.descent.WorstFirst;
import dev.lcpa.solver.internal.fading.FadingSearch;
import dev.lcpa.solver.internal.fading.SteadyCell;
import dev.lcpa.solver.internal.mcs.McsSearch;
import dev.lcpa.solver.internal.waterfilling.WaterFilling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Minimises the worst error of a cell: exactly where its structure allows, and otherwise by descent and search. */
public final class Optimizer {

    public static final double DEFAULT_TOLERANCE = 1e-6;

    /** Of the time, for the solve of a simpler cell whose answer is a start. */
    private static final double START_SHARE_OF_TIME = 0.4;

    private Optimizer() {}

    public static BoundedShares solve(
            ScaledCell cell, double @Nullable [] warmStart, double tolerance, Progress progress) {
        if (cell.cell().channel().fades()) {
            return FadingSearch.solve(
                    cell,
                    warmStart,
                    tolerance,
                    progress,
                    Optimizer::solveRelaxed,
                    () -> answerFor(SteadyCell.of(cell), null, tolerance, progress));
        }
        Incumbent incumbent = new Incumbent(cell, progress);
        List<double[]> starts = new ArrayList<>();
        if (warmStart != null) {
            starts.add(warmStart);
        }
        // The powers for maximal ratio combining only gain from MMSE, so they are a start that must not be beaten.
        double[] rival =
                cell.adapts() ? answerFor(cell.at(new double[cell.userCount()]), warmStart, tolerance, progress) : null;
        if (rival != null) {
            rival = incumbent.feasible().repair(rival);
            incumbent.offer(rival);
        }
        BoundedShares found;
        if (cell.cell().link().rateModel() instanceof McsTable table) {
            starts.replaceAll(incumbent.feasible()::repair);
            if (rival != null) {
                starts.add(rival);
            }
            found = McsSearch.solve(incumbent, table, starts, Optimizer::solveRelaxed);
        } else {
            found = solveSmooth(incumbent, warmStart, tolerance);
            if (rival != null && cell.logError(rival) < found.logError() - tolerance) {
                found = solveSmooth(incumbent, rival, tolerance);
            }
        }
        return incumbent.conclude(found, warmStart);
    }

    private static BoundedShares solveRelaxed(ScaledCell smooth, Progress progress) {
        return solveSmooth(new Incumbent(smooth, progress), null, McsSearch.SMOOTH_TOLERANCE);
    }

    /** Null if the simpler cell cannot meet the sample bounds, which the real one still may. */
    private static double @Nullable [] answerFor(
            ScaledCell simpler, double @Nullable [] warmStart, double tolerance, Progress progress) {
        Progress inner = progress.inner(simpler, START_SHARE_OF_TIME);
        try {
            return solve(simpler, warmStart, tolerance, inner).shares();
        } catch (NoAnswerException tooSimple) {
            return null;
        } finally {
            progress.absorb(inner);
        }
    }

    private static BoundedShares solveSmooth(Incumbent incumbent, double @Nullable [] warmStart, double tolerance) {
        Objective objective = Objective.of(incumbent.cell(), incumbent.feasible());
        if (objective.tasks().length == 0) {
            double[] least = objective.feasible().leastShares();
            return new BoundedShares("least-power", least, objective.leastLogError(), objective.leastLogError());
        }
        if (!incumbent.cell().hasInterference()) {
            return new WaterFilling(objective, incumbent.progress()).solveExactly(incumbent);
        }
        return objective.hasOneUserEach()
                ? new OneUserEach(objective, incumbent).solve()
                : WorstFirst.solve(objective, warmStart, tolerance, incumbent);
    }
}
