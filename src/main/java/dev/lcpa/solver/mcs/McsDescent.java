package dev.lcpa.solver.mcs;

import dev.lcpa.cell.McsTable;
import dev.lcpa.solver.NotApplicableException;
import dev.lcpa.solver.scaled.BoundedShares;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The descent on a link with an MCS table. A step fixes a sender's SINR, so the steps fix the least shares, and only the
 * steps are searched. It starts from the optimum on a {@link SmoothRate}, which also gives the bound.
 */
public final class McsDescent implements Descent {

    private static final double SMOOTH_SHARE_OF_TIME = 0.6;

    private final Incumbent incumbent;
    private final McsCell all;
    private final BoundedShares smooth;
    private final List<McsOptimum> optima = new ArrayList<>();

    /** The smooth solver takes a cell that has no table. */
    public McsDescent(
            Incumbent incumbent, McsTable table, BiFunction<ScaledCell, Progress, BoundedShares> smoothSolver) {
        this.incumbent = incumbent;
        all = new McsCell(incumbent.cell(), table);
        smooth = smoothSolver.apply(
                SmoothRate.above(table).relax(all), incumbent.progress().inner(SMOOTH_SHARE_OF_TIME));
    }

    @Override
    public Optimum fromColdStart() {
        return from(smooth.shares());
    }

    @Override
    public Optimum from(double[] shares) {
        McsOptimum optimum = new McsOptimum(incumbent, all, shares);
        optima.add(optimum);
        return optimum;
    }

    @Override
    public double bound() {
        return optima.stream().anyMatch(McsOptimum::isProved) ? incumbent.logError() : smooth.bound();
    }

    /**
     * Improves the incumbent until it is proved best, and returns its log error; negative infinity if it was stopped.
     *
     * @throws NotApplicableException in this solver's name, if the cell is too large for a proof
     */
    public static double prove(String solver, Incumbent incumbent, McsTable table) {
        McsCell all = new McsCell(incumbent.cell(), table);
        int most = StepSearchPlan.of(all.cell).mostProved();
        if (all.count() > most) {
            throw new NotApplicableException(
                    solver,
                    "with an MCS table and this receiver it proves cells of at most %s users that can send, and this one has %s"
                            .formatted(most, all.count()),
                    "'auto', whose lowerBound says how far it could be from the best");
        }
        return new McsOptimum(incumbent, all, incumbent.shares()).branch(McsOptimum.UNLIMITED)
                ? incumbent.logError()
                : Double.NEGATIVE_INFINITY;
    }
}
