package dev.lcpa.pdcch;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import java.util.Arrays;

/** Adds up what users send while their powers change from slot to slot. */
final class Uplink {

    private final Cell cell;
    private final double slotShare;
    private final double[] meanRates;
    private double shareLeft = 1;
    private Evaluation current;
    private int slotsOverBudget;
    private double peakWatts;

    Uplink(Evaluation anyPowers, double slotSeconds) {
        cell = anyPowers.cell();
        slotShare = slotSeconds / cell.link().durationSeconds();
        meanRates = new double[cell.userCount()];
        current = anyPowers;
    }

    void sendOneSlot(double[] powersWatts) {
        if (!Arrays.equals(powersWatts, current.powersWatts())) {
            current = Evaluation.of(cell, powersWatts);
        }
        double total = current.totalPowerWatts();
        slotsOverBudget += total > Budget.wattsOf(cell) ? 1 : 0;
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

    /**
     * The samples and errors if the last powers hold to the end. They depend only on each user's mean rate, so they
     * are those of the same powers over a steady channel that gives these rates.
     */
    Evaluation obtained() {
        double[] gains = new double[meanRates.length];
        for (int user = 0; user < gains.length; user++) {
            double sinr = Math.expm1(meanRates[user] + shareLeft * current.rate(user));
            gains[user] = sinr == 0 ? 0 : sinr * cell.link().noisePowerWatts() / current.powerWatts(user);
        }
        return Evaluation.of(cell.withChannel(Channel.ofDirectGains(gains)), current.powersWatts());
    }
}
