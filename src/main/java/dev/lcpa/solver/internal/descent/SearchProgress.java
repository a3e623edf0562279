package dev.lcpa.solver.internal.descent;

import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.Incumbent;
import dev.lcpa.solver.internal.Progress;

/** The work of a search over all its descents, in units of about one user's gain to another read a dozen times. */
final class SearchProgress {

    private static final long LEAST_ALLOWANCE = 4_000_000;
    private static final long MOST_ALLOWANCE = 50_000_000;

    /** On a large cell the search may cost this many first descents, between the two limits above. */
    private static final long DESCENTS = 10;

    final Progress progress;

    private final Incumbent incumbent;
    private final WorkBudget budget;
    private int stage = 1;
    private long firstDescent;
    private boolean allowed;

    SearchProgress(Incumbent incumbent) {
        this.incumbent = incumbent;
        progress = incumbent.progress();
        budget = new WorkBudget(progress::mustStop, 0);
    }

    void completed(Iterate point, int candidates, int rows) {
        long users = point.shares.length;
        long filters = incumbent.cell().adapts() ? point.active.length * users * users / 32 : 0;
        budget.spend((candidates + 10L) * (users + 50 + (long) rows * rows / 4) + filters);
        if (stage == 1) {
            incumbent.offer(point.shares, Math.max(point.logError, point.objective.leastLogError()));
        }
        incumbent.completed();
    }

    /** Later iterations serve other tasks, and leave the worst log error where it is. */
    void nextStage() {
        stage++;
        allowed = false;
    }

    /** From 1, for the worst task. */
    int stage() {
        return stage;
    }

    /** The first call of a stage fixes its allowance, which is less for each later one. */
    boolean allowsSearch() {
        if (!allowed) {
            firstDescent = firstDescent == 0 ? budget.spent() : firstDescent;
            budget.allow(Math.max(LEAST_ALLOWANCE, Math.min(DESCENTS * firstDescent, MOST_ALLOWANCE)) / stage / stage);
            allowed = true;
        }
        return !budget.exhausted();
    }
}
