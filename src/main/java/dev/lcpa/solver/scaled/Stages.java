package dev.lcpa.solver.scaled;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Leximin;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Minimises the worst task, holds the tasks that cannot gain, and goes on to the worst of the rest. Otherwise one stuck
 * task would leave the errors of all others to chance. Tasks are numbered as the solver lists them.
 */
public final class Stages {

    /** NaN for an open task. */
    private final double[] heldNats;

    private int open;
    private int number;

    public Stages(int tasks) {
        heldNats = Kernels.filled(tasks, Double.NaN);
        open = tasks;
    }

    /** A stage minimises the worst open task, and then calls {@link #hold}. One that holds nothing is the last. */
    public void run(Runnable stage, BooleanSupplier stop) {
        int openBefore;
        do {
            openBefore = open;
            number++;
            stage.run();
        } while (open > 0 && open < openBefore && !stop.getAsBoolean());
    }

    /** From 1, for the worst task of all. */
    public int number() {
        return number;
    }

    /** From now on this open task keeps at least these nats, and no longer counts towards the worst. */
    public void hold(int task, double nats) {
        heldNats[task] = nats;
        open--;
    }

    public boolean isOpen(int task) {
        return Double.isNaN(heldNats[task]);
    }

    public int[] openTasks() {
        return IntStream.range(0, heldNats.length).filter(this::isOpen).toArray();
    }

    public double heldNats(int task) {
        return heldNats[task];
    }

    /** The open task with the highest of these log errors; −1 if all are held. */
    public int worstOpen(double[] logErrors) {
        return Leximin.worstAmong(logErrors, this::isOpen);
    }

    /** The highest of these log errors among the open tasks; 0 if all are held. */
    public double worstOf(double[] logErrors) {
        int worst = worstOpen(logErrors);
        return worst < 0 ? 0 : logErrors[worst];
    }
}
