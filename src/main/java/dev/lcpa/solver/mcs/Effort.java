package dev.lcpa.solver.mcs;

import dev.lcpa.cell.Channel;
import dev.lcpa.solver.scaled.ScaledCell;

/**
 * How hard the steps of a cell are searched. New filters undo fine work, so with them a move is shorter, and there are
 * more.
 *
 * @param patience the moves in a row that may bring nothing
 * @param climbs the most after one move, each under the filters for the last
 */
record Effort(int patience, long moveWork, int climbs, int mostProved) {

    /** Up to so many senders, a proof takes less than annealing would. */
    static final int ALWAYS_PROVED = 4;

    static final Effort FIXED_GAINS = new Effort(12, 300, 1, 6);
    static final Effort NEW_FILTERS = new Effort(32, 100, 3, ALWAYS_PROVED);

    /** Every sender then harms all others, whatever the filters, which makes for more local optima. */
    static final Effort NEW_FILTERS_ON_ESTIMATES = new Effort(72, 100, 3, ALWAYS_PROVED);

    /** Senders harm each other only through the noise, as with zero-forcing. The smooth rates then have one optimum. */
    static final Effort ESTIMATES_ALONE = new Effort(0, 0, 1, 6);

    static Effort of(ScaledCell cell) {
        Channel channel = cell.cell().channel();
        if (!channel.hasEstimateError()) {
            return cell.adapts() ? NEW_FILTERS : FIXED_GAINS;
        }
        if (!channel.withoutEstimateError().hasInterference()) {
            return ESTIMATES_ALONE;
        }
        return cell.adapts() ? NEW_FILTERS_ON_ESTIMATES : FIXED_GAINS;
    }

    boolean roundsWell() {
        return patience == 0;
    }

    boolean refilters() {
        return climbs > 1;
    }
}
