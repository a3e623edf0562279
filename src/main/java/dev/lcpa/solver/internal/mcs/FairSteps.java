package dev.lcpa.solver.internal.mcs;

import dev.lcpa.cell.McsTable;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.internal.seam.Progress;
import dev.lcpa.solver.internal.seam.ScaledCell;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Max-min fairness on a link with an MCS table: nobody goes up a step while a user below it still can. */
public final class FairSteps {

    private FairSteps() {}

    /** From shares that give equal SINRs. Where not all can go up a step, or be served at all, the cheapest do. */
    public static double[] from(ScaledCell cell, McsTable table, double[] balanced, Progress progress) {
        McsCell mcs = new McsCell(cell, table, user -> true);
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
                raiseTo(step, mcs, powers, work);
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

    private static void raiseTo(int step, McsCell mcs, LeastPowers powers, WorkBudget work) {
        record Raise(int sender, double price) {}
        PriorityQueue<Raise> queue = new PriorityQueue<>(Comparator.comparingDouble(Raise::price));
        for (int sender = 0; sender < mcs.count(); sender++) {
            if (powers.step(sender) == step - 1 && step <= mcs.highest[sender]) {
                queue.add(new Raise(sender, powers.price(sender, step)));
            }
        }
        while (!queue.isEmpty() && !work.outOfTime()) {
            int sender = queue.remove().sender();
            double price = powers.price(sender, step);
            if (!queue.isEmpty() && price > queue.element().price()) {
                queue.add(new Raise(sender, price));
            } else if (Double.isFinite(price)) {
                powers.moveIfItFits();
            }
        }
    }
}
