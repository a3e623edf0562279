package dev.lcpa.schedule.internal.pattern;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.LoneSender;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.internal.group.Group;
import dev.lcpa.solver.internal.seam.ScaledCell;
import java.util.Arrays;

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
        Pattern pattern = scorer.score(new int[] {user}, new double[] {watts});
        return pattern.rate(0) > 0 ? pattern : Pattern.SILENCE;
    }

    Pattern of(Group group) {
        return of(group.users(), group.shares());
    }

    /** Members that would send nothing are left out. */
    Pattern of(int[] users, double[] shares) {
        Cell posted = cell.cell();
        double budget = posted.link().totalPowerWatts();
        double[] watts = new double[users.length];
        double factor = budget
                * Math.min(1 + LoneSender.CLEARANCE, (1 - Math.ulp(1.0) * (users.length - 1)) / Kernels.sum(shares));
        for (int member = 0; member < users.length; member++) {
            double limit = Math.min(budget, posted.users().get(users[member]).maxPowerWatts());
            watts[member] = Math.min(factor * shares[member], limit);
        }
        Pattern pattern = scorer.score(users, watts);
        for (int member = 0; member < users.length; member++) {
            watts[member] = pattern.rate(member) > 0 ? watts[member] : 0;
        }
        int[] sending = Kernels.positivePlaces(watts);
        return sending.length == users.length
                ? pattern
                : scorer.score(
                        Arrays.stream(sending).map(member -> users[member]).toArray(), Kernels.gather(watts, sending));
    }
}
