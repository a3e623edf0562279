package dev.lcpa.ops;

/** The kind of work that a call brings, so that long jobs cannot starve quick ones. */
public enum Lane {
    /** One allocation by a fast solver, an evaluation or a fit. */
    QUICK,
    /** Slow solvers, comparisons, plans, simulations and batches. */
    LONG
}
