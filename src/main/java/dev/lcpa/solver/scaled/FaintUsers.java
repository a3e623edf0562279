package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Coverage;
import dev.lcpa.cell.RateModel;

/** Solvers leave out the users that are out of coverage, but a bound has to count what little they could send. */
final class FaintUsers {

    private FaintUsers() {}

    /**
     * The bound, less the most that they could take off the log error of any task. That is largest where the task has
     * the fewest nats, and at the optimum it has at least those that it needs to match what was found.
     */
    static double countedIn(ScaledCell cell, BoundedShares found) {
        RateModel model = cell.link().rateModel();
        double most = 0;
        for (ScaledTask task : cell.tasks()) {
            double faint = 0;
            for (int user : task.members()) {
                if (cell.gain()[user] < Coverage.LEAST_SNR && cell.cap()[user] == 0) {
                    double share = cell.mostWatts(user) / cell.link().totalPowerWatts();
                    faint += Math.min(model.rate(cell.gain()[user] * share), cell.maxRate()[user]);
                }
            }
            if (faint > 0 && task.improves()) {
                double needed = task.natsNeeded(found.logError());
                double others = Double.isFinite(needed) ? Math.max(0, needed - faint) : 0;
                most = Math.max(most, task.logError(others) - task.logError(others + faint));
            }
        }
        return found.bound() - most;
    }
}
