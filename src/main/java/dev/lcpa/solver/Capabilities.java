package dev.lcpa.solver;

import dev.lcpa.cell.Cell;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a solver declares of itself. {@link Solver#allocate} hands it the cell without the features that it does not
 * model, and then does the refusing, the warning and the withholding of a proof.
 *
 * @param models the features of the radio that it accounts for
 * @param keepsMinSamples whether its powers meet every {@code minSamples} in the cell that it models
 * @param monotonic whether it seeks the least error so surely that more time or power does not make its answer worse
 * @param slow whether it often runs for its whole time limit
 */
public record Capabilities(Set<RadioFeature> models, boolean keepsMinSamples, boolean monotonic, boolean slow) {

    /** A quick solver of the paper's problem. */
    public static final Capabilities PAPER_MODEL =
            new Capabilities(Set.of(RadioFeature.INTERFERENCE), true, false, false);

    /** Every feature of the radio. */
    public static final Set<RadioFeature> WHOLE_RADIO = Set.of(RadioFeature.values());

    /** Every feature of a radio whose channel is known exactly. */
    public static final Set<RadioFeature> EXACT_RADIO =
            Set.copyOf(EnumSet.complementOf(EnumSet.of(RadioFeature.ESTIMATE_ERROR)));

    public Capabilities {
        models = Set.copyOf(models);
    }

    /** Whether the solver models all of this cell's radio. */
    public boolean covers(Cell cell) {
        return ModelGap.ignoredIn(cell, this).isEmpty();
    }
}
