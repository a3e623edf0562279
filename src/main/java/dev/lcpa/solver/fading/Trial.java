package dev.lcpa.solver.fading;

/**
 * Shares, by user, and what a descent learnt at them.
 *
 * @param rates smooth and corrected, by user
 * @param cost see {@link FadingObjective#cost}
 * @param prices the fall in cost for a nat of each user
 * @param taskWeights each task's part in the cost
 */
record Trial(double[] shares, double[] rates, double cost, double[] prices, double[] taskWeights) {}
