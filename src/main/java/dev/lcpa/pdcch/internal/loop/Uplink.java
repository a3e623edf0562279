package dev.lcpa.pdcch.internal.loop;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import java.util.Arrays;

/** Adds up what users send while their powers change from slot to slot. */
public final class Uplink {

    private final LoopPlan plan;
    private final double budgetWatts;
    private final Cell cell;
    private final double slotShare;
    private final double[] meanRates;
    private double shareLeft = 1;
    private Evaluation current;
    private int slotsOverBudget;
    private double peakWatts;

    public Uplink(LoopPlan plan, Evaluation anyPowers, double slotSeconds, double budgetWatts) {
        this.plan = plan;
        this.budgetWatts = budgetWatts;
        cell = anyPowers.cell();
        slotShare = slotSeconds / cell.link().durationSeconds();
        meanRates = new double[cell.userCount()];
        current = anyPowers;
    }

    public void sendOneSlot(double[] powersDbm) {
        double[] powersWatts = new double[powersDbm.length];
        Arrays.setAll(powersWatts, user -> plan.ues().get(user).scheduled() ? Units.dbmToWatts(powersDbm[user]) : 0);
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

    public int slotsOverBudget() {
        return slotsOverBudget;
    }

    public double peakWatts() {
        return peakWatts;
    }

    /** The samples and errors if the last powers hold to the end. */
    public Evaluation obtained() {
        double[] rates = new double[meanRates.length];
        Arrays.setAll(rates, user -> meanRates[user] + shareLeft * current.rate(user));
        return current.withMeanRates(rates);
    }
}
