package dev.lcpa.solver.mcs;

import dev.lcpa.cell.McsTable;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;

/** Max-min fairness on a link with an MCS table: nobody goes up a step while a user below it still can. */
public final class FairSteps {

    private FairSteps() {}

    /** From shares that give equal SINRs. Where not all can go up a step, or be served at all, the cheapest do. */
    public static double[] from(ScaledCell cell, McsTable table, double[] balanced, Progress progress) {
        McsCell mcs = new McsCell(cell, table);
        WorkBudget work = progress.work();
        double[] shares = balanced;
        int[] steps = {};
        // New filters can make room for more steps.
        while (!progress.mustStop() && cell.prepare(mcs.users, mcs.count(), progress::outOfTime)) {
            LeastPowers powers = new LeastPowers(mcs, cell.at(shares), work);
            if (!powers.reset(mcs.stepsAt(shares))) {
                break;
            }
            for (int step = 1; step <= table.topStep(); step++) {
                int level = step;
                int[] highestSteps = Arrays.stream(mcs.highest)
                        .map(highest -> Math.min(highest, level))
                        .toArray();
                new StepRaises(powers, mcs::nats, highestSteps).fill(work);
            }
            double[] least =
                    Arrays.equals(steps, powers.steps()) ? null : mcs.sharesFor(powers.steps(), progress::outOfTime);
            if (least == null) {
                break;
            }
            steps = powers.steps();
            shares = least;
            progress.completed(() -> least);
        }
        return shares;
    }
}
