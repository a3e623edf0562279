package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.convex.SaddleProblem.State;

/**
 * The step of mirror-prox. It grows while the gradients at the look-ahead point lead to nearly the same place as those
 * at the current one, and is halved when they do not. Distances are the largest change of a logarithm, because a task
 * with a tiny share can decide the worst error, and the divergence itself would not notice it.
 */
final class StepSize {

    /** As in the paper's η = 10³ / L₂, though with {@link SaddleProblem#smoothness} for L₂. */
    private static final double PAPERS_FACTOR = 1e3;

    private static final double SMALLEST = 1e-12;
    private static final double LARGEST = 1e100;

    /** How far the extragradient step may land from the proximal one: in all, and relative to that step's length. */
    private static final double MOST_CORRECTION = 0.5;

    private static final double MOST_RELATIVE_CORRECTION = 0.7;

    private double value;

    StepSize(double smoothness) {
        value = smoothness > 0 ? clamp(PAPERS_FACTOR / smoothness) : 1;
    }

    double value() {
        return value;
    }

    /** Judges the step that was just tried, and sets the next one. */
    boolean accepts(State current, State ahead, State next) {
        double allowed =
                Math.min(MOST_CORRECTION, MOST_RELATIVE_CORRECTION * distance(current, ahead)) + Kernels.ROUNDING;
        double strain = distance(ahead, next) / allowed;
        value = clamp(value * growth(strain));
        return strain <= 1;
    }

    private static double growth(double strain) {
        if (strain < 0.05) {
            return 2;
        }
        if (strain < 0.5) {
            return 1.2;
        }
        return strain <= 1 ? 1 : 0.5;
    }

    private static double clamp(double step) {
        return Math.max(SMALLEST, Math.min(LARGEST, step));
    }

    private static double distance(State one, State other) {
        return Math.max(
                distance(one.shares().logs(), other.shares().logs()),
                distance(one.weights().logs(), other.weights().logs()));
    }

    private static double distance(double[] one, double[] other) {
        double largest = 0;
        for (int i = 0; i < one.length; i++) {
            largest = Math.max(largest, Math.abs(one[i] - other[i]));
        }
        return largest;
    }
}
