package dev.lcpa.solver.scaled;

/**
 * What one of the methods found.
 *
 * @param logError the worst log error at the shares, or more
 * @param bound no feasible shares have a lower log error
 */
public record BoundedShares(String method, double[] shares, double logError, double bound) {}
