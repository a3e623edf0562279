package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.LoneSender;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.fading.Group;
import dev.lcpa.solver.scaled.ScaledCell;

/** Turns shares of the budget into patterns that keep every limit, scored as the answer will be. */
final class PatternMaker {
    private final ScaledCell cell;
    private final Pattern.Scorer scorer;

    PatternMaker(ScaledCell cell) {
        this.cell = cell;
        scorer = new Pattern.Scorer(cell.cell());
    }

    /** The user's highest rate, with no more power than that takes. It is empty if the user can send nothing. */
    Pattern alone(int user) {
        double watts = cell.cap()[user] > 0 ? new LoneSender(cell.cell(), user).leastWatts(1) : 0;
        return scorer.withoutUnheard(scorer.score(new int[] {user}, new double[] {watts}));
    }

    Pattern of(Group group) {
        return of(group.users(), group.shares());
    }

    /** Members that would send nothing are left out. */
    Pattern of(int[] users, double[] shares) {
        double budget = cell.link().totalPowerWatts();

        double factor = budget
                * Math.min(1 + LoneSender.CLEARANCE, (1 - Math.ulp(1.0) * (users.length - 1)) / Kernels.sum(shares));
        double[] watts = Kernels.tabulate(
                users.length, member -> Math.min(factor * shares[member], cell.mostWatts(users[member])));
        return scorer.withoutUnheard(scorer.score(users, watts));
    }
}
