package dev.lcpa.cell;

/**
 * How a user with power x is heard beside another with power y, in gains:
 *
 * <pre>  SINR = direct·x·(1 + nulled·y) / (1 + heard·y).</pre>
 *
 * With fixed filters nothing is nulled. With MMSE, all of the other is heard, and the part of it that is not aligned with
 * the user is nulled. With zero-forcing both are 0, and the direct gain is what cancelling the other leaves.
 */
public record PairGains(double direct, double heard, double nulled) {}
