package dev.lcpa.solver.mcs;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledCell;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** A rate of slope·ln(1 + SINR / gap) that no step of a table exceeds. For a standard table it touches them all. */
public record SmoothRate(double slope, double gap) {

    private static final double WIDEST_GAP = 30;

    /** Shannon's rate is its own. */
    public static SmoothRate above(RateModel model) {
        if (!(model instanceof McsTable table)) {
            return new SmoothRate(1, 1);
        }
        SmoothRate throughLowest = withGap(table, table.threshold(1) / Math.expm1(table.stepRate(1)));
        if (throughLowest.excess(table) < 1e-9) {
            return throughLowest;
        }
        SearchInterval logGaps = new SearchInterval(
                Math.log(table.threshold(1) / WIDEST_GAP), Math.log(table.threshold(table.topStep()) * WIDEST_GAP));
        double logGap = new BrentOptimizer(1e-9, 0.02)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(
                                at -> withGap(table, Math.exp(at)).excess(table)),
                        GoalType.MINIMIZE,
                        logGaps)
                .getPoint();
        return withGap(table, Math.exp(logGap));
    }

    private static SmoothRate withGap(McsTable table, double gap) {
        double slope = 0;
        for (int step = 1; step <= table.topStep(); step++) {
            slope = Math.max(slope, table.stepRate(step) / Kernels.log1p(table.threshold(step) / gap));
        }
        return new SmoothRate(slope, gap);
    }

    private double excess(McsTable table) {
        double excess = 0;
        for (int step = 1; step <= table.topStep(); step++) {
            excess += slope * logAt(table.threshold(step)) - table.stepRate(step);
        }
        return excess;
    }

    private double logAt(double sinr) {
        return Kernels.log1p(sinr / gap);
    }

    /** The cell on this rate, with no rate above a sender's highest step. Any choice of steps does as well in it. */
    ScaledCell relax(McsCell mcs) {
        int users = mcs.cell.userCount();
        double[] caps = new double[users];
        double[] least = new double[users];
        double[] most = new double[users];
        for (int sender = 0; sender < mcs.count(); sender++) {
            int user = mcs.users[sender];
            caps[user] = mcs.cap[sender];
            least[user] = logAt(mcs.table.threshold(mcs.lowest[sender]));
            most[user] = Math.max(least[user], mcs.nats(sender, mcs.highest[sender]) / slope);
        }
        return mcs.cell.smoothed(slope, gap, caps, least, most);
    }
}
