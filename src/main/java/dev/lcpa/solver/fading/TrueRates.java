package dev.lcpa.solver.fading;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.search.Incumbent;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Carries what a descent found on smooth rates over to the true ones, which come in steps where there is a table. */
final class TrueRates {

    /** A user whose smooth rate is this near its last sample is meant to send them all. */
    private static final double ALL_BUT_EXHAUSTED = 0.995;

    /** Below the lowest threshold, making up for this takes about 1 dB. */
    private static final double STRONGEST_CORRECTION = 0.25;

    /** A true log error that is less above the smooth one is the luck of the thresholds, and is not fitted. */
    private static final double LARGEST_EXCESS = 0.05;

    private static final long POLISH_WORK = 600_000;

    /**
     * @param scatter of the true log error about the smooth one
     * @param overshoot how far past a sample bound the first correction aims
     * @param growth of that, with each round that still missed the bound
     */
    private record Smoothing(double scatter, double overshoot, double growth) {

        static final Smoothing NONE = new Smoothing(0, 1e-6, 3);
        static final Smoothing OF_STEPS = new Smoothing(2e-4, 1e-3, 1.7);
    }

    private final FadingObjective objective;
    private final ScaledCell cell;
    private final Incumbent incumbent;
    private final Smoothing smoothing;

    TrueRates(FadingObjective objective, Incumbent incumbent, boolean smoothRatesAreExact) {
        this.objective = objective;
        this.incumbent = incumbent;
        cell = objective.cell;
        smoothing = smoothRatesAreExact ? Smoothing.NONE : Smoothing.OF_STEPS;
    }

    double scatter() {
        return smoothing.scatter();
    }

    private double[] at(double[] shares) {
        long senders = Kernels.positivePlaces(shares).length;
        incumbent.progress().work().spend(20 + cell.cell().channel().snapshots().size() * senders * (4 + senders) / 2);
        return cell.rates(shares);
    }

    /** Offers the shares to the incumbent, without the users that would send nothing. */
    void offer(double[] candidate, double leastGain) {
        double[] kept = cell.withinBudget(candidate);
        double[] rates = at(kept);
        boolean anyUnheard = IntStream.range(0, kept.length).anyMatch(user -> kept[user] > 0 && rates[user] == 0);
        Arrays.setAll(kept, user -> rates[user] > 0 ? kept[user] : 0);
        incumbent.offer(kept, anyUnheard ? at(kept) : rates, objective::logErrors, leastGain);
    }

    /** Corrects the smooth rate of each user whose true one misses what it was to give. False if none does. */
    boolean correct(Trial trial, int round) {
        double overshoot = smoothing.overshoot() * Math.pow(smoothing.growth(), round);
        double[] rates = at(trial.shares());
        boolean corrected = correctTasks(trial, rates, overshoot);
        for (int user : objective.users) {
            double smooth = trial.rates()[user];
            double maxRate = cell.maxRate()[user];
            boolean missesMaxRate = scatter() > 0 && smooth > ALL_BUT_EXHAUSTED * maxRate && rates[user] < maxRate;
            if (rates[user] < cell.minRate()[user] || missesMaxRate) {
                double aim = missesMaxRate ? maxRate : cell.minRate()[user];
                objective.correction[user] *= Math.max(0.5, rates[user] / Math.max(aim, smooth)) * (1 - overshoot);
                corrected = true;
            }
        }
        return corrected;
    }

    /**
     * A task can end far above the worst smooth error: an easy one with no history that lives on the smooth rate below
     * the lowest threshold, or one whose curve is steep, as a slack makes it.
     */
    private boolean correctTasks(Trial trial, double[] rates, double overshoot) {
        double worst = Arrays.stream(objective.logErrors(trial.rates())).max().orElse(0);
        double[] factors = Kernels.filled(rates.length, 1);
        double[] logErrors = objective.logErrors(rates);
        for (int m = 0; m < logErrors.length; m++) {
            ScaledTask task = objective.tasks[m];
            double nats = cell.nats(task, rates);
            if (logErrors[m] > worst + (nats > 0 ? LARGEST_EXCESS : scatter())) {
                double part = nats > 0 ? nats / cell.nats(task, trial.rates()) * (1 - overshoot) : 0;
                for (int user : task.members()) {
                    factors[user] = Math.min(factors[user], Math.max(STRONGEST_CORRECTION, part));
                }
            }
        }
        Kernels.multiply(factors, objective.correction, objective.correction, factors.length);
        return Arrays.stream(factors).anyMatch(factor -> factor < 1);
    }

    /** Fits the thresholds, if there are any, by random changes of a few of the incumbent's powers. */
    void polish() {
        if (scatter() == 0 || incumbent.progress().mustStop()) {
            return;
        }
        SplittableRandom random = new SplittableRandom(1);
        WorkBudget work = incumbent.progress().work();
        work.allow(POLISH_WORK);
        while (!work.exhausted()) {
            double[] shares = incumbent.shares().clone();
            double spread = 0.03 * Math.pow(30, random.nextDouble());
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                int user = objective.users[random.nextInt(objective.users.length)];
                shares[user] = shares[user] > 0
                        ? shares[user] * Math.exp(spread * random.nextGaussian())
                        : objective.hasFloor(user) ? cell.cap()[user] * random.nextDouble() : 0;
            }
            offer(shares, 1e-12);
        }
        incumbent.completed();
    }
}
