package dev.lcpa.numeric.internal;

import dev.lcpa.numeric.WorkBudget;
import java.util.SplittableRandom;

/**
 * Simulated annealing over {@link Steps}, in rounds that each start from the best so far. Scores come at any scale, so
 * the temperature follows a share of the worse moves that it is to accept.
 */
public final class Annealing {

    /** That share at the start of a round. A round that gains nothing is followed by a hotter one. */
    private static final double[] HEATS = {0.02, 0.05, 0.12, 0.3, 0.7};

    /** The first share of a round over the last. */
    private static final double COOLING = 30;

    private static final double FIRST_TEMPERATURE = 1e-4;

    /** How far one move changes the temperature. */
    private static final double FEEDBACK = 0.2;

    private final Steps steps;
    private final WorkBudget work;
    private final SplittableRandom random = new SplittableRandom(1);
    private Score least;

    private Annealing(Steps steps, WorkBudget work) {
        this.steps = steps;
        this.work = work;
        least = steps.score();
    }

    /** Leaves the steps at the best that it passed. A move costs four units of work, and one for each task. */
    public static void run(Steps steps, int movesARound, long allowance, WorkBudget work) {
        Annealing annealing = new Annealing(steps, work);
        work.allow(allowance);
        for (int inVain = 0; inVain < HEATS.length && !work.exhausted(); ) {
            inVain += annealing.gainsInARound(HEATS[inVain], movesARound) ? 0 : 1;
        }
    }

    private boolean gainsInARound(double heat, int moves) {
        Score start = least;
        Score current = least;
        int[] best = steps.steps();
        double temperature = FIRST_TEMPERATURE;
        double share = heat;
        double decay = Math.pow(COOLING, -1.0 / moves);
        for (int move = 0; move < moves && !work.exhausted(); move++, share *= decay) {
            work.spend(4L + current.logErrors().length);
            Score found = steps.tryAMove(random) ? steps.score() : null;
            double excess = found == null ? 0 : found.excessOver(current);
            boolean accepted = excess <= 0 || excess < temperature * random.nextExponential();
            temperature *= excess > 0 ? 1 + FEEDBACK * (share - (accepted ? 1 : 0)) : 1;
            if (found == null || !accepted) {
                steps.takeBack();
            } else {
                current = found;
                best = found.beats(least) ? steps.steps() : best;
                least = found.beats(least) ? found : least;
            }
        }
        steps.goTo(best);
        return least.beats(start);
    }
}
