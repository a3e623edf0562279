package dev.lcpa.solver.mcs;

import dev.lcpa.solver.scaled.ScaledCell;

/**
 * How the steps of a cell are searched, which depends on how its senders harm each other. The figures were set on seeded
 * cells, against far longer searches.
 *
 * @param patience the moves in a row that may bring nothing
 * @param moveWork the work of the annealing after a move, for each sender
 * @param climbs the most annealings after one move, each under the receiver's filters for the last
 * @param provedAtOnce up to so many senders, branch and bound takes less than annealing would
 * @param mostProved up to so many, it follows the annealing
 */
record StepSearchPlan(int patience, long moveWork, int climbs, int provedAtOnce, int mostProved) {

    /** Senders hear each other through gains that do not change, as with maximal ratio combining. */
    private static final StepSearchPlan FIXED_GAINS = new StepSearchPlan(12, 300, 1, 4, 6);
    /** MMSE's filters follow the powers, and undo fine work. So moves are shorter, and there are more. */
    private static final StepSearchPlan MMSE = new StepSearchPlan(32, 100, 3, 4, 4);
    /** With an estimate error every sender harms all others, whatever the filters, which makes for more local optima. */
    private static final StepSearchPlan MMSE_ON_ESTIMATES = new StepSearchPlan(72, 100, 3, 4, 4);
    /** Senders only add to one noise, as with zero-forcing. The smooth rates have one optimum, so no move is needed. */
    private static final StepSearchPlan SHARED_NOISE = new StepSearchPlan(0, 0, 1, 6, 6);

    static StepSearchPlan of(ScaledCell cell) {
        boolean onEstimates = cell.cell().channel().hasEstimateError();
        if (onEstimates && !cell.hasCrossGains()) {
            return SHARED_NOISE;
        }
        if (!cell.adapts()) {
            return FIXED_GAINS;
        }
        return onEstimates ? MMSE_ON_ESTIMATES : MMSE;
    }

    boolean needsNoMoves() {
        return patience == 0;
    }

    boolean refilters() {
        return climbs > 1;
    }
}
