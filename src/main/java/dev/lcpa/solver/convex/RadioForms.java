package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.scaled.ScaledTask;

/** The parts of the allocation problem that are convex as they stand. The first variables are the senders' shares. */
final class RadioForms {

    private RadioForms() {}

    /** Signal plus interference, over the noise. */
    static Affine received(Senders senders, int sender) {
        double[] gains = senders.heardBy(sender).clone();
        gains[sender] = senders.gain(sender);
        return Affine.of(0, gains);
    }

    /** {@code constant + factor·Σ shares}. */
    static Affine total(Senders senders, double constant, double factor) {
        double[] coefficients = Kernels.filled(senders.count(), factor);
        return Affine.of(constant, coefficients);
    }

    /** The budget, and each sender's least SINR: the paper's P1a and P1b. */
    static void requireBudgetAndFloors(ConvexProgram program, Senders senders, double[] minSinrByUser) {
        program.require(total(senders, 1, -1));
        double[] minSinr = senders.select(minSinrByUser);
        for (int sender = 0; sender < minSinr.length; sender++) {
            if (minSinr[sender] > 0) {
                program.require(sinrMargin(senders, sender, minSinr[sender], 1));
            }
        }
    }

    /** {@code sign·(signal − sinr·(1 + interference))}: a floor on the SINR for sign 1, and a ceiling for −1. */
    static Affine sinrMargin(Senders senders, int sender, double sinr, int sign) {
        double[] coefficients = Kernels.scaled(-sign * sinr, senders.heardBy(sender));
        coefficients[sender] = sign * senders.gain(sender);
        return Affine.of(-sign * sinr, coefficients);
    }

    /** The objective is at least the log error that the task has with these nats. */
    static void requireLogError(ConvexProgram program, ScaledTask task, Affine nats) {
        program.require(Affine.single(0, program.objective(), 1), program.addTerm(Concave.negatedLogError(task), nats));
    }
}
