package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.convex.Senders.Group;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A convex problem whose optimum no allocation in a region can beat. The variables are the senders' shares, their
 * rates, and the log error. With signal S and interference J in [least, most], a rate is at most each of
 *
 * <pre>
 *   ln(1 + S + J) − chord of ln(1 + J)    exact at both ends of the range
 *   ln(1 + S / (1 + least))               exact for a silent sender
 *   the rate of its maxSamples
 * </pre>
 *
 * Power beyond {@code maxSamples} is allowed and wasted: turning it down hurts nobody, so the optimum is the same.
 */
final class Relaxation {

    private static final double LOOSENESS = 0.1;

    /** A range this narrow overstates a rate by less than rounding does. */
    private static final double NARROWEST = 1e-9;

    private final Senders senders;
    private final Region region;
    private final int count;
    private final int[] chords;
    private final int[] quietRates;
    private final InteriorPoint solver;
    private double bound;

    Relaxation(Senders senders, double[] minSinrByUser, Region region) {
        this.senders = senders;
        this.region = region;
        count = senders.count();
        bound = region.bound();
        chords = new int[count];
        quietRates = new int[count];
        ConvexProgram program = new ConvexProgram(2 * count + 1);
        double[] start = new double[program.variableCount()];
        for (int sender = 0; sender < count; sender++) {
            boundShareAndRate(program, sender, start);
            requireRange(program, sender);
            limitRate(program, sender);
        }
        RadioForms.requireBudgetAndFloors(program, senders, minSinrByUser);
        requireFullPower(program);
        requireLogErrors(program, start);
        solver = new InteriorPoint(program, start, LOOSENESS);
    }

    /** Raises the bound until it reaches {@code enough}, or is within {@code accuracy} of the most that it can be. */
    double solve(double enough, double accuracy, BooleanSupplier stop) {
        while (bound < enough && !isSolved(enough, accuracy) && solver.step(stop)) {
            bound = Math.max(bound, solver.lowerBound());
        }
        return bound;
    }

    /** A region that clearly has to be split needs only a rough bound. */
    private boolean isSolved(double enough, double accuracy) {
        double logError = solver.point()[2 * count];
        double allowed = Math.max(accuracy, 0.1 * (enough - logError));
        return solver.gap() <= allowed && logError - bound <= allowed;
    }

    /** The relaxation's shares by user, which may break a constraint. */
    double[] shares() {
        return senders.expand(solver.point());
    }

    /** Splits the range of the sender whose overstated rate costs most; empty if all are too narrow. */
    List<Region> split() {
        Shortfall shortfall = new Shortfall(senders, solver.point());
        int worst = -1;
        double worstCost = -1;
        for (int sender = 0; sender < count; sender++) {
            double cost = cost(sender, shortfall);
            if (region.width(sender) > NARROWEST && cost > worstCost) {
                worst = sender;
                worstCost = cost;
            }
        }
        return worst < 0 ? List.of() : region.halve(worst, bound);
    }

    /**
     * The multipliers price an overstated rate where it holds the bound down, and the shortfall where it hides a task
     * that is really worse. The width breaks ties, so that even an unsolved relaxation leads to smaller regions.
     */
    private double cost(int sender, Shortfall shortfall) {
        double width = region.width(sender);
        // A chord is off by at most width²/8. Any more is the solver's residual, which no split would cure.
        double overstated = Math.min(width * width / 8, shortfall.overstated(sender));
        double price =
                solver.multiplier(chords[sender]) + solver.multiplier(quietRates[sender]) + shortfall.harm(sender);
        return price * overstated + NARROWEST * width;
    }

    /** No sender may be louder than the top of another's range allows. */
    private void boundShareAndRate(ConvexProgram program, int sender, double[] start) {
        double share = senders.cap(sender);
        for (int victim = 0; victim < count; victim++) {
            double heard = senders.heardBy(victim)[sender];
            if (heard * share > region.most()[victim]) {
                share = region.most()[victim] / heard;
            }
        }
        double maxRate = senders.cell().maxRate()[senders.users()[sender]];
        double rate = Math.min(maxRate, Kernels.log1p(quietGain(sender) * share));
        program.bound(sender, 0, share);
        program.bound(count + sender, 0, rate);
        start[sender] = share / (count + 1);
        start[count + sender] = Math.min(rate, Kernels.log1p(quietGain(sender) * start[sender])) / 2;
    }

    private void requireRange(ConvexProgram program, int sender) {
        if (region.least()[sender] > 0) {
            program.require(Affine.of(-region.least()[sender], senders.heardBy(sender)));
        }
        if (region.most()[sender] > 0) {
            double[] negated = Kernels.scaled(-1, senders.heardBy(sender));
            // The margin keeps an interior where one loud neighbour at its cap sets the top of the range.
            program.require(Affine.of(region.most()[sender] * (1 + NARROWEST), negated));
        }
    }

    private void limitRate(ConvexProgram program, int sender) {
        int rate = count + sender;
        double least = region.least()[sender];
        double range = region.most()[sender] - least;
        double slope = range > 0 ? region.width(sender) / range : 0;
        double[] coefficients = new double[rate + 1];
        Kernels.axpy(-slope, senders.heardBy(sender), coefficients, count);
        coefficients[rate] = -1;
        chords[sender] = program.require(
                Affine.of(slope * least - Math.log1p(least), coefficients),
                program.addTerm(Concave.LOG1P, RadioForms.received(senders, sender)));
        quietRates[sender] = program.require(
                Affine.single(0, rate, -1),
                program.addTerm(Concave.LOG1P, Affine.single(0, sender, quietGain(sender))));
    }

    /**
     * Scaling all shares up raises every SINR, so some optimum uses the whole budget or a whole cap. Saying so spares
     * the search a long ridge of near ties where interference drowns the noise.
     */
    private void requireFullPower(ConvexProgram program) {
        double smallestCap = 1;
        for (int sender = 0; sender < count; sender++) {
            smallestCap = Math.min(smallestCap, senders.cap(sender));
        }
        program.require(RadioForms.total(senders, -0.9 * smallestCap, 1));
    }

    private void requireLogErrors(ConvexProgram program, double[] start) {
        double logError = Double.NEGATIVE_INFINITY;
        for (Group group : senders.groups()) {
            double[] members = new double[2 * count];
            for (int sender : group.senders()) {
                members[count + sender] = 1;
            }
            Affine nats = Affine.of(0, members);
            RadioForms.requireLogError(program, group.task(), nats);
            logError = Math.max(logError, group.task().logError(nats.at(start)));
        }
        start[program.objective()] = logError + LOOSENESS;
    }

    private double quietGain(int sender) {
        return senders.gain(sender) / (1 + region.least()[sender]);
    }
}
