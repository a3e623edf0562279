package dev.lcpa.solver.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimise the last variable, subject to bounds on the others and to constraints of the form
 *
 * <pre>  affine(z) + Σ concave(affine(z)) ≥ 0.</pre>
 */
public final class ConvexProgram {

    /** One concave summand, which several constraints may share. */
    record Term(Concave function, Affine argument) {}

    record Constraint(Affine linear, int[] terms, boolean isBound) {}

    private static final int[] NO_TERMS = {};

    final List<Term> terms = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();
    final double[] lower;
    final double[] upper;

    public ConvexProgram(int variableCount) {
        lower = new double[variableCount];
        upper = new double[variableCount];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    public int variableCount() {
        return lower.length;
    }

    /** The variable that is minimised. */
    public int objective() {
        return lower.length - 1;
    }

    /** Every iterate keeps these bounds strictly, so they can guard the domain of a term. The upper may be infinite. */
    public void bound(int variable, double least, double most) {
        lower[variable] = least;
        upper[variable] = most;
        constraints.add(new Constraint(Affine.single(-least, variable, 1), NO_TERMS, true));
        if (most < Double.POSITIVE_INFINITY) {
            constraints.add(new Constraint(Affine.single(most, variable, -1), NO_TERMS, true));
        }
    }

    /** Returns the number by which constraints name the term. */
    public int addTerm(Concave function, Affine argument) {
        terms.add(new Term(function, argument));
        return terms.size() - 1;
    }

    /** Requires that the affine part and the terms sum to at least 0; returns the number of the constraint. */
    public int require(Affine linear, int... summands) {
        constraints.add(new Constraint(linear, summands, false));
        return constraints.size() - 1;
    }
}
