package dev.lcpa.solver.internal.fading;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The best shares so far on the true mean rates: the floors first, then the worst task, then the next worst. */
final class TrueBest {
    /** A floor that rounding left this close is met. */
    private static final double ROUNDING = 1e-9;

    private final Goals goals;
    private final Pattern.Scorer scorer;
    private final WorkBudget work;
    private double[] shares;
    private double[] rates;

    /** It starts in silence. */
    TrueBest(Goals goals, WorkBudget work) {
        this.goals = goals;
        this.work = work;
        scorer = new Pattern.Scorer(goals.cell.cell());
        shares = new double[goals.alone.length];
        rates = new double[shares.length];
    }

    double[] shares() {
        return shares;
    }

    boolean meetsFloors() {
        return goals.shortfall(rates) <= ROUNDING;
    }

    /** Over all of the cell's tasks. */
    double logError() {
        return goals.cell.logErrorAtRates(rates);
    }

    double[] ratesAt(double[] candidate) {
        int[] senders = Kernels.positivePlaces(candidate);
        Pattern pattern = scorer.score(senders, Kernels.gather(goals.cell.powersWatts(candidate), senders));
        double[] scored = new double[candidate.length];
        for (int i = 0; i < senders.length; i++) {
            scored[senders[i]] = pattern.rate(i);
        }
        work.spend(
                20 + (long) goals.cell.cell().channel().snapshots().size() * senders.length * (4 + senders.length) / 2);
        return scored;
    }

    /** Keeps the shares, without the users that send nothing, if they beat the best by more than the tolerance. */
    boolean offer(double[] candidate, double tolerance) {
        double[] kept = goals.cell.withinBudget(candidate);
        double[] scored = ratesAt(kept);
        double[] heard = scored;
        if (IntStream.range(0, kept.length).anyMatch(user -> kept[user] > 0 && heard[user] == 0)) {
            Arrays.setAll(kept, user -> heard[user] > 0 ? kept[user] : 0);
            scored = ratesAt(kept);
        }
        double shortfall = Math.max(ROUNDING, goals.shortfall(scored));
        double toBeat = Math.max(ROUNDING, goals.shortfall(rates));
        boolean better = shortfall == toBeat
                ? Leximin.isBetter(goals.logErrors(scored), goals.logErrors(rates), tolerance)
                : shortfall < toBeat;
        if (better) {
            shares = kept;
            rates = scored;
        }
        return better;
    }
}
