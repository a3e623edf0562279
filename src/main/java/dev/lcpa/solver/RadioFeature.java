package dev.lcpa.solver;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.RateModel;

/** A part of a cell's radio that a solver may leave out of its model. */
public enum RadioFeature {
    /** The receiver's filters adapt to the powers. Without it, they are those of maximal ratio combining. */
    MMSE_RECEIVER("the MMSE receiver"),

    /** Users are heard while others are decoded. */
    INTERFERENCE("interference"),

    /** Rates come in steps. Without it, they are Shannon's. */
    MCS_TABLE("the MCS table"),

    /** The channel has several snapshots. Without it, the gains are their means. */
    FADING("the fading"),

    /** The channel's vectors are estimates with an error. Without it, they are exact. */
    ESTIMATE_ERROR("the estimate error");

    /** As it reads in a message. */
    final String description;

    RadioFeature(String description) {
        this.description = description;
    }

    boolean isIn(Cell cell) {
        Channel channel = cell.channel();
        return switch (this) {
            case MMSE_RECEIVER -> channel.adapts();
            case INTERFERENCE -> channel.withoutEstimateError().hasInterference();
            case MCS_TABLE -> cell.link().rateModel() instanceof McsTable;
            case FADING -> channel.fades();
            case ESTIMATE_ERROR -> channel.hasEstimateError();
        };
    }

    /** The cell as a solver sees it that does not model this feature. */
    public Cell removedFrom(Cell cell) {
        Channel channel = cell.channel();
        return switch (this) {
            case MMSE_RECEIVER ->
                cell.withChannel(channel.withFiltersFor(
                        new double[cell.userCount()], cell.link().noisePowerWatts()));
            case INTERFERENCE -> cell.withChannel(channel.withoutInterference());
            case MCS_TABLE -> cell.withLink(cell.link().withRateModel(RateModel.SHANNON));
            case FADING -> cell.withChannel(channel.withoutFading());
            case ESTIMATE_ERROR -> cell.withChannel(channel.withoutEstimateError());
        };
    }
}
