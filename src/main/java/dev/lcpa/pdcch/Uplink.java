package dev.lcpa.pdcch;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Adds up what users send while their powers change from slot to slot. */
final class Uplink {

    private final LoopPlan plan;
    private final double budgetWatts;
    private final Cell cell;
    private final double slotShare;
    private final double[] meanRates;
    private double shareLeft = 1;
    private Evaluation current;
    private int slotsOverBudget;
    private double peakWatts;

    Uplink(LoopPlan plan, Evaluation anyPowers, double slotSeconds, double budgetWatts) {
        this.plan = plan;
        this.budgetWatts = budgetWatts;
        cell = anyPowers.cell();
        slotShare = slotSeconds / cell.link().durationSeconds();
        meanRates = new double[cell.userCount()];
        current = anyPowers;
    }

    private double[] wattsOf(double[] powersDbm, IntPredicate sends) {
        return Kernels.tabulate(powersDbm.length, user -> sends.test(user) ? Units.dbmToWatts(powersDbm[user]) : 0);
    }

    void sendOneSlot(double[] powersDbm, boolean[] sending) {
        double[] powersWatts = wattsOf(powersDbm, user -> sending[user]);
        if (!Arrays.equals(powersWatts, current.powersWatts())) {
            current = Evaluation.of(cell, powersWatts);
        }
        double total = current.totalPowerWatts();
        slotsOverBudget += total > budgetWatts ? 1 : 0;
        peakWatts = Math.max(peakWatts, total);
        double share = Math.min(slotShare, shareLeft);
        shareLeft -= share;
        Arrays.setAll(meanRates, user -> meanRates[user] + share * current.rate(user));
    }

    int slotsOverBudget() {
        return slotsOverBudget;
    }

    double peakWatts() {
        return peakWatts;
    }

    /** The samples and errors if these powers hold to the end, and this part of the remaining slots is lost. */
    Evaluation obtained(double[] lastPowersDbm, double lostPart) {
        Evaluation last = Evaluation.of(cell, wattsOf(lastPowersDbm, user -> plan.isScheduled(user)));
        double[] rates = Kernels.tabulate(
                meanRates.length, user -> meanRates[user] + shareLeft * (1 - lostPart) * last.rate(user));
        return last.withMeanRates(rates);
    }
}
