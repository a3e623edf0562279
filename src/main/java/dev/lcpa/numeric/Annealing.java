package dev.lcpa.numeric;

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

    /** A round has fewer moves than were asked for, if it would otherwise not cool within the work. */
    private static final int FEWEST_ROUNDS = 3;

    private static final double FIRST_TEMPERATURE = 1e-4;

    /** How far one move changes the temperature. */
    private static final double FEEDBACK = 0.2;

    private final Steps steps;
    private final WorkBudget work;
    private final SplittableRandom random = new SplittableRandom(1);
    private Score least;

    private Annealing(Steps steps) {
        this.steps = steps;
        work = steps.work;
        least = steps.score();
    }

    /** Leaves the steps at the best that it passed. A move costs four units of work, and one for each task. */
    public static void run(Steps steps, int movesARound, long allowance) {
        Annealing annealing = new Annealing(steps);
        steps.work.allow(allowance);
        for (int inVain = 0; inVain < HEATS.length && !steps.work.exhausted(); ) {
            inVain += annealing.gainsInARound(HEATS[inVain], movesARound, allowance / FEWEST_ROUNDS) ? 0 : 1;
        }
    }

    private boolean gainsInARound(double heat, int moves, long mostWork) {
        Score start = least;
        Score current = least;
        int[] best = steps.steps();
        double temperature = FIRST_TEMPERATURE;
        long spent = work.spent();
        double done = 0;
        for (int move = 1; done < 1 && !work.exhausted(); move++) {
            done = Math.max((double) move / moves, (double) (work.spent() - spent) / mostWork);
            double share = heat * Math.exp(-done * Math.log(COOLING));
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
