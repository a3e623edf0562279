package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import java.util.function.BooleanSupplier;

/**
 * A primal-dual interior-point method for a {@link ConvexProgram}. Each constraint c(z) ≥ 0 gets a slack s and a
 * multiplier λ, and Newton steps follow c(z) = s, s·λ = μ as the barrier weight μ falls. The start need only be inside
 * the variables' bounds. The caller drives the steps, so it can stop as soon as it knows enough.
 */
final class InteriorPoint {

    private static final int MOST_STEPS = 150;
    private static final int MOST_HALVINGS = 30;
    private static final double TO_BOUNDARY = 0.99;
    private static final double FASTEST_FALL = 0.1;

    /** The barrier stops here, since below it the Newton matrix is mostly rounding. */
    private static final double LEAST_GAP = 1e-10;

    /** Above 1, a Newton step lowers the merit; below 2, curved constraints do not refuse a full one. */
    private static final double PENALTY = 1.2;

    private final ConvexProgram program;
    private final NewtonMatrix matrix;
    private final double[] slacks;
    private final double[] multipliers;
    private Expansion here;
    private double barrier;
    private double gap = Double.POSITIVE_INFINITY;
    private int steps;

    /** A Newton step in the variables, the slacks and the multipliers. */
    private record Direction(double[] point, double[] slacks, double[] multipliers) {}

    /** The {@code looseness}, in (0, 1), is roughly how far the start is from the optimum, relative to its size. */
    InteriorPoint(ConvexProgram program, double[] start, double looseness) {
        this.program = program;
        here = new Expansion(program, start);
        slacks = here.values.clone();
        multipliers = new double[slacks.length];
        matrix = new NewtonMatrix(start.length, slacks.length + program.terms.size());
        barrier = looseness / Math.sqrt(slacks.length);
        for (int i = 0; i < slacks.length; i++) {
            if (!program.constraints.get(i).isBound()) {
                slacks[i] = Math.max(Math.abs(slacks[i]), looseness * here.gradients()[i].magnitude(start));
            }
            multipliers[i] = barrier / slacks[i];
        }
    }

    /** The current variables. Do not change the array. */
    double[] point() {
        return here.point;
    }

    double multiplier(int constraint) {
        return multipliers[constraint];
    }

    /** An estimate of how far the objective is from its optimum. */
    double gap() {
        return gap;
    }

    /**
     * The most by which a constraint is broken, relative to its terms. The {@link #gap} can miss that, since a
     * constraint that is cheap to meet has a tiny multiplier.
     */
    double violation() {
        double worst = 0;
        for (int i = 0; i < slacks.length; i++) {
            if (here.values[i] < 0) {
                worst = Math.max(worst, -here.values[i] / here.gradients()[i].magnitude(here.point));
            }
        }
        return worst;
    }

    /** A proof that holds however far the method has come. It is finite only if the other variables are bounded. */
    double lowerBound() {
        return here.lowerBound(multipliers);
    }

    /** Takes one step; false if it was stopped, has used up its steps, or rounding allows no more progress. */
    boolean step(BooleanSupplier stop) {
        if (steps++ >= MOST_STEPS || stop.getAsBoolean() || !factor(stop)) {
            return false;
        }
        Direction direction = newtonDirection();
        double length = lineSearch(direction);
        if (length == 0) {
            return false;
        }
        double dualLength = longestStep(multipliers, direction.multipliers());
        Kernels.axpy(length, direction.slacks(), slacks, slacks.length);
        Kernels.axpy(dualLength, direction.multipliers(), multipliers, slacks.length);
        lowerBarrier(Math.min(length, dualLength), direction.point()[program.objective()]);
        return true;
    }

    private boolean factor(BooleanSupplier stop) {
        for (int i = 0; i < slacks.length; i++) {
            matrix.set(i, multipliers[i] / slacks[i], here.gradients()[i]);
        }
        double[] curvatures = here.curvatures(multipliers);
        for (int j = 0; j < curvatures.length; j++) {
            matrix.set(slacks.length + j, curvatures[j], program.terms.get(j).argument());
        }
        return matrix.factor(stop);
    }

    private Direction newtonDirection() {
        Affine[] gradients = here.gradients();
        double[] step = new double[program.variableCount()];
        step[program.objective()] = -1;
        for (int i = 0; i < slacks.length; i++) {
            gradients[i].addGradient((barrier - multipliers[i] * residual(i)) / slacks[i], step);
        }
        matrix.solveInPlace(step);
        double[] slackStep = new double[slacks.length];
        double[] multiplierStep = new double[slacks.length];
        for (int i = 0; i < slacks.length; i++) {
            slackStep[i] = gradients[i].along(step) + residual(i);
            multiplierStep[i] = (barrier - multipliers[i] * slackStep[i]) / slacks[i] - multipliers[i];
        }
        return new Direction(step, slackStep, multiplierStep);
    }

    /** Moves to the first point along the direction that lowers the merit; returns the length, 0 if there is none. */
    private double lineSearch(Direction direction) {
        double rounding = 1e-14 * (1 + Math.abs(here.point[program.objective()]));
        double length = longestStep(slacks, direction.slacks());
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            double[] point = here.point.clone();
            Kernels.axpy(length, direction.point(), point, point.length);
            Expansion trial = new Expansion(program, point);
            if (meritChange(direction, length, trial) <= rounding) {
                here = trial;
                return length;
            }
        }
        return 0;
    }

    /** The merit is the objective − μ·Σ ln s + Σ penalty·|c − s|, each penalty a little above its new multiplier. */
    private double meritChange(Direction direction, double length, Expansion trial) {
        double change = length * direction.point()[program.objective()];
        for (int i = 0; i < slacks.length; i++) {
            double move = length * direction.slacks()[i];
            double penalty = PENALTY * Math.abs(multipliers[i] + direction.multipliers()[i]);
            change += penalty * (Math.abs(trial.values[i] - slacks[i] - move) - Math.abs(residual(i)));
            change -= barrier * Kernels.log1p(move / slacks[i]);
        }
        return change;
    }

    /** A short step means that the point is far from the central path, so the barrier then waits for it. */
    private void lowerBarrier(double length, double objectiveStep) {
        double complementarity = 0;
        double infeasibility = 0;
        for (int i = 0; i < slacks.length; i++) {
            complementarity += multipliers[i] * slacks[i];
            infeasibility += multipliers[i] * Math.abs(residual(i));
        }
        gap = complementarity + infeasibility + Math.abs(objectiveStep);
        if (length > 0.5) {
            double total = Math.max(LEAST_GAP, FASTEST_FALL * (complementarity + infeasibility));
            barrier = Math.min(barrier, total / slacks.length);
        }
    }

    private double residual(int constraint) {
        return here.values[constraint] - slacks[constraint];
    }

    private static double longestStep(double[] positive, double[] direction) {
        double length = 1;
        for (int i = 0; i < positive.length; i++) {
            if (length * direction[i] < -TO_BOUNDARY * positive[i]) {
                length = -TO_BOUNDARY * positive[i] / direction[i];
            }
        }
        return length;
    }
}
