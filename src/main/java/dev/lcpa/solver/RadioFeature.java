package dev.lcpa.solver;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.RateModel;

/** A part of a cell's radio that a solver may leave out of its model. */
public enum RadioFeature {

    /** The receiver's filters adapt to the powers. Without it, they are those of maximal ratio combining. */
    MMSE_RECEIVER,

    /** Users are heard while others are decoded. */
    INTERFERENCE,

    /** Rates come in steps. Without it, they are Shannon's. */
    MCS_TABLE,

    /** The channel has several snapshots. Without it, the gains are their means. */
    FADING,

    /** The channel's vectors are estimates with an error. Without it, they are exact. */
    ESTIMATE_ERROR;

    boolean isIn(Cell cell) {
        return switch (this) {
            case MMSE_RECEIVER -> cell.channel().adapts();
            case INTERFERENCE -> cell.channel().withoutEstimateError().hasInterference();
            case MCS_TABLE -> cell.link().rateModel() instanceof McsTable;
            case FADING -> cell.channel().fades();
            case ESTIMATE_ERROR -> cell.channel().hasEstimateError();
        };
    }

    /** The cell as a solver sees it that does not model this feature. */
    public Cell removedFrom(Cell cell) {
        return switch (this) {
            case MMSE_RECEIVER ->
                cell.withChannel(cell.channel()
                        .withFiltersFor(
                                new double[cell.userCount()], cell.link().noisePowerWatts()));
            case INTERFERENCE -> cell.withChannel(cell.channel().withoutInterference());
            case MCS_TABLE -> cell.withLink(cell.link().withRateModel(RateModel.SHANNON));
            case FADING -> cell.withChannel(cell.channel().withoutFading());
            case ESTIMATE_ERROR -> cell.withChannel(cell.channel().withoutEstimateError());
        };
    }

    /** As it reads in a message. */
    String description() {
        return switch (this) {
            case MMSE_RECEIVER -> "the MMSE receiver";
            case INTERFERENCE -> "interference";
            case MCS_TABLE -> "the MCS table";
            case FADING -> "the fading";
            case ESTIMATE_ERROR -> "the estimate error";
        };
    }
}
