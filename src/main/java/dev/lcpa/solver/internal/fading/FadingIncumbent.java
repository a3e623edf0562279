package dev.lcpa.solver.internal.fading;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The best shares so far on the true mean rates: the floors first, then the worst task, then the next worst. */
final class FadingIncumbent {
    /** A floor that rounding left this close is met. */
    private static final double ROUNDING = 1e-9;

    private final FadingObjective objective;
    private final Pattern.Scorer scorer;
    private final WorkBudget work;
    private double[] shares;
    private double[] rates;

    /** It starts in silence. */
    FadingIncumbent(FadingObjective objective, WorkBudget work) {
        this.objective = objective;
        this.work = work;
        scorer = new Pattern.Scorer(objective.cell.cell());
        shares = new double[objective.alone.length];
        rates = new double[shares.length];
    }

    double[] shares() {
        return shares;
    }

    boolean meetsFloors() {
        return objective.shortfall(rates) <= ROUNDING;
    }

    /** Over all of the cell's tasks. */
    double logError() {
        return objective.cell.logErrorAtRates(rates);
    }

    double[] ratesAt(double[] candidate) {
        int[] senders = Kernels.positivePlaces(candidate);
        Pattern pattern = scorer.score(senders, Kernels.gather(objective.cell.powersWatts(candidate), senders));
        double[] scored = new double[candidate.length];
        for (int i = 0; i < senders.length; i++) {
            scored[senders[i]] = pattern.rate(i);
        }
        work.spend(20
                + (long) objective.cell.cell().channel().snapshots().size()
                        * senders.length
                        * (4 + senders.length)
                        / 2);
        return scored;
    }

    /** Keeps the shares, without the users that send nothing, if they beat the best by more than the tolerance. */
    boolean offer(double[] candidate, double tolerance) {
        double[] kept = objective.cell.withinBudget(candidate);
        double[] scored = ratesAt(kept);
        double[] heard = scored;
        if (IntStream.range(0, kept.length).anyMatch(user -> kept[user] > 0 && heard[user] == 0)) {
            Arrays.setAll(kept, user -> heard[user] > 0 ? kept[user] : 0);
            scored = ratesAt(kept);
        }
        double shortfall = Math.max(ROUNDING, objective.shortfall(scored));
        double toBeat = Math.max(ROUNDING, objective.shortfall(rates));
        boolean better = shortfall == toBeat
                ? Leximin.isBetter(objective.logErrors(scored), objective.logErrors(rates), tolerance)
                : shortfall < toBeat;
        if (better) {
            shares = kept;
            rates = scored;
        }
        return better;
    }
}
