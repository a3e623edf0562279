package dev.lcpa.solver.internal.descent;

import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.Progress;
import org.jspecify.annotations.Nullable;

/** The work of a search over all its descents, in units of about one user's gain to another read a dozen times. */
final class SearchProgress {

    private static final long LEAST_ALLOWANCE = 4_000_000;
    private static final long MOST_ALLOWANCE = 50_000_000;

    /** On a large cell the search may cost this many first descents, between the two limits above. */
    private static final long DESCENTS = 10;

    final Progress progress;

    private final WorkBudget budget;
    private @Nullable Iterate best;
    private boolean settled;
    private boolean allowed;

    SearchProgress(Progress progress) {
        this.progress = progress;
        budget = new WorkBudget(progress::mustStop, 0);
    }

    void completed(Iterate point, int candidates, int rows) {
        budget.spend((candidates + 10L) * (point.shares.length + 50L + (long) rows * rows / 4));
        Iterate traced = best == null || (!settled && point.logError < best.logError) ? point : best;
        best = traced;
        progress.completed(() -> traced.shares);
    }

    /** Later iterations serve other tasks, and leave the worst log error where it is. */
    void settle() {
        settled = true;
    }

    /** The first call fixes the allowance from the work so far. */
    boolean allowsSearch() {
        if (!allowed) {
            budget.allow(Math.max(LEAST_ALLOWANCE, Math.min(DESCENTS * budget.spent(), MOST_ALLOWANCE)));
            allowed = true;
        }
        return !budget.exhausted();
    }
}
