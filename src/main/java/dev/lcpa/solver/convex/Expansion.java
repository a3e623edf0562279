package dev.lcpa.solver.convex;

import dev.lcpa.solver.convex.ConvexProgram.Constraint;
import dev.lcpa.solver.convex.ConvexProgram.Term;

/** The values of a program's constraints at one point, and on demand their derivatives. */
final class Expansion {

    final double[] point;
    final double[] values;

    private final ConvexProgram program;
    private final double[] arguments;
    private final double[] termValues;
    private final double[] termSlopes;
    private Affine[] gradients = {};

    Expansion(ConvexProgram program, double[] point) {
        this.program = program;
        this.point = point;
        arguments = new double[program.terms.size()];
        termValues = new double[arguments.length];
        termSlopes = new double[arguments.length];
        for (int j = 0; j < arguments.length; j++) {
            Term term = program.terms.get(j);
            arguments[j] = term.argument().at(point);
            termValues[j] = term.function().value(arguments[j]);
            termSlopes[j] = term.function().slope(arguments[j], termValues[j]);
        }
        values = new double[program.constraints.size()];
        for (int i = 0; i < values.length; i++) {
            Constraint constraint = program.constraints.get(i);
            values[i] = constraint.linear().at(point);
            for (int j : constraint.terms()) {
                values[i] += termValues[j];
            }
        }
    }

    /** One for each constraint; only their linear parts mean anything. */
    Affine[] gradients() {
        if (gradients.length == 0) {
            gradients = new Affine[values.length];
            for (int i = 0; i < values.length; i++) {
                Constraint constraint = program.constraints.get(i);
                gradients[i] = constraint.terms().length == 0 ? constraint.linear() : gradientOf(constraint);
            }
        }
        return gradients;
    }

    private Affine gradientOf(Constraint constraint) {
        double[] gradient = new double[point.length];
        constraint.linear().addGradient(1, gradient);
        for (int j : constraint.terms()) {
            program.terms.get(j).argument().addGradient(termSlopes[j], gradient);
        }
        return Affine.of(0, gradient);
    }

    /** The weight of each term's argument in the Hessian of the Lagrangian. */
    double[] curvatures(double[] multipliers) {
        double[] weights = new double[arguments.length];
        for (int i = 0; i < values.length; i++) {
            for (int j : program.constraints.get(i).terms()) {
                weights[j] += multipliers[i];
            }
        }
        for (int j = 0; j < weights.length; j++) {
            weights[j] *= program.terms.get(j).function().curvature(termSlopes[j], termValues[j]);
        }
        return weights;
    }

    /**
     * A value that the objective cannot beat, for any point and any multipliers that are at least 0. A feasible point
     * has Σ multiplier·constraint ≥ 0, and that sum is concave, so its tangent here is at least 0 there too. The bound
     * is the least objective for which the tangent is, with the other variables anywhere within their bounds.
     */
    double lowerBound(double[] multipliers) {
        double surplus = 0;
        double[] slope = new double[point.length];
        for (int i = 0; i < values.length; i++) {
            if (!program.constraints.get(i).isBound()) {
                surplus += multipliers[i] * values[i];
                gradients()[i].addGradient(multipliers[i], slope);
            }
        }
        int objective = program.objective();
        for (int j = 0; j < objective; j++) {
            surplus += slope[j] * ((slope[j] > 0 ? program.upper[j] : program.lower[j]) - point[j]);
        }
        double bound = point[objective] - surplus / slope[objective];
        return slope[objective] > 0 && Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }
}
