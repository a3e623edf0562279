package dev.lcpa.solver.auto;

/**
 * What one of the methods found.
 *
 * @param level the worst level at the shares, or more
 * @param bound no feasible shares have a lower level
 */
record Outcome(String method, double[] shares, double level, double bound) {}
