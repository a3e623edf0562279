package dev.lcpa.api.route.allocation;

import dev.lcpa.api.wire.solver.SolveFields;
import org.jspecify.annotations.Nullable;

/** A request whose powers may have to reach the devices. {@link FeedbackRules} checks it. */
interface FeedbackRequest extends SolveFields {

    /** The settings in force; null if no feedback is wanted. */
    @Nullable
    FeedbackFields feedbackWanted();
}
