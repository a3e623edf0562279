package dev.lcpa.solver.fading;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.RateModel;

/**
 * A link's rate as a smooth function of the SINR, for a search that follows slopes. Shannon's rate stays as it is. Each
 * step of a table becomes a logistic curve in ln SINR, centred on its threshold.
 */
final class SoftRate {
    /** The logistic scale, 0.6 dB: enough to iron out the widest steps of the standard tables. */
    private static final double WIDTH = 0.6 * Math.log(10) / 10;

    /** The curve is tabulated at this spacing, and so far beyond the outer thresholds. */
    private static final double SPACING = WIDTH / 2;

    private static final double MARGIN = 14 * WIDTH;

    /**
     * Under fading the lowest step is taken as 1 dB higher. A user just under it lives on a few lucky snapshots, which
     * the next fades will not repeat, and a little more power is cheap there.
     */
    private static final double LOWEST_STEP_MARGIN = Math.log(10) / 10;

    /** Empty for Shannon's rate. */
    private final double[] values;

    /** For each spacing. */
    private final double[] slopes;

    private final double origin;
    private final double ampleSinr;
    private double elasticity;

    SoftRate(Cell cell) {
        if (!(cell.link().rateModel() instanceof McsTable table)) {
            values = new double[0];
            slopes = values;
            origin = 0;
            ampleSinr = Double.POSITIVE_INFINITY;
            return;
        }
        origin = Math.log(table.threshold(1)) - MARGIN;
        double top = Math.log(table.threshold(table.topStep()));
        ampleSinr = Math.exp(top + 2 * WIDTH);
        values = new double[2 + (int) ((top + MARGIN - origin) / SPACING)];
        slopes = new double[values.length];
        for (int step = 1; step <= table.topStep(); step++) {
            addStep(
                    Math.log(table.threshold(step))
                            + (step == 1 && cell.channel().fades() ? LOWEST_STEP_MARGIN : 0),
                    table.stepRate(step) - table.stepRate(step - 1));
        }
    }

    private void addStep(double logThreshold, double height) {
        double decay = Math.exp(-SPACING / WIDTH);
        double odds = Math.exp((logThreshold - origin) / WIDTH);
        for (int i = 0; i < values.length; i++) {
            double met = 1 / (1 + odds);
            values[i] += height * met;
            slopes[i] += height * met * (1 - met) * SPACING / WIDTH;
            odds *= decay;
        }
    }

    /** An SINR beyond which there is next to nothing to gain; infinite for Shannon's rate. */
    double ampleSinr() {
        return ampleSinr;
    }

    /** In nats. It also sets the {@link #elasticity}, so an instance is for one thread. */
    double at(double sinr) {
        if (values.length == 0) {
            elasticity = sinr / (1 + sinr);
            return RateModel.SHANNON.rate(sinr);
        }
        double place = (Math.log(sinr) - origin) * (1 / SPACING);
        if (!(place > 0 && place < values.length - 1)) {
            // Far below the lowest threshold a trace is left, so that a search still sees which way is up.
            double rate = place > 0 ? values[values.length - 1] : values[0] * Math.exp(place * SPACING);
            elasticity = place > 0 ? 0 : rate;
            return rate;
        }
        // A cubic through the two nearest points and their slopes.
        int i = (int) place;
        double t = place - i;
        double rise = values[i + 1] - values[i];
        double cubic = slopes[i] + slopes[i + 1] - 2 * rise;
        double square = rise - slopes[i] - cubic;
        elasticity = Math.max(0, slopes[i] + t * (2 * square + 3 * t * cubic)) * (1 / SPACING);
        return values[i] + t * (slopes[i] + t * (square + t * cubic));
    }

    /** d rate / d ln SINR, at the SINR last asked for. */
    double elasticity() {
        return elasticity;
    }
}
