package dev.lcpa.solver;

/** How a solver ended. */
public enum Status {
    /** Proved best for the cell as given, to the tolerance. */
    OPTIMAL,
    /** The method finished, with no proof. */
    CONVERGED,
    /** A limit ended it, and the powers are the best feasible ones so far. */
    STOPPED
}
