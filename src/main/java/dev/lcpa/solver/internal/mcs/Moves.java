package dev.lcpa.solver.internal.mcs;

import java.util.SplittableRandom;

/** Draws the moves of {@link Annealing}: new steps for one sender, or for two that mostly share a task. */
final class Moves {

    int one;
    int oneStep;

    /** The same as {@link #one} where only that moves. */
    int other;

    int otherStep;

    private final McsCell mcs;
    private final LeastPowers powers;
    private final SplittableRandom random;

    Moves(McsCell mcs, LeastPowers powers, SplittableRandom random) {
        this.mcs = mcs;
        this.powers = powers;
        this.random = random;
    }

    /** False if the draw changes nothing, or takes a sender outside its steps. */
    boolean draw() {
        one = random.nextInt(mcs.count());
        int step = powers.step(one);
        int kind = random.nextInt(16);
        if (kind < 6) {
            int toggled = step > 0
                    ? 0
                    : 1 + random.nextInt(Math.max(1, Math.min(mcs.highest[one], powers.highestReachable(one))));
            oneStep = kind == 0 ? toggled : kind < 4 ? step + 1 : step - 1;
            other = one;
            otherStep = oneStep;
        } else {
            drawPair(kind, step);
        }
        return oneStep != step && isAllowed(one, oneStep) && isAllowed(other, otherStep);
    }

    private void drawPair(int kind, int step) {
        int[] tasks = mcs.tasksOf[one];
        int[] mates = tasks.length == 0 || kind < 8
                ? null
                : mcs.sendersOf[tasks[tasks.length == 1 ? 0 : random.nextInt(tasks.length)]];
        other = mates == null ? random.nextInt(mcs.count()) : mates[random.nextInt(mates.length)];
        if (other == one) {
            oneStep = step;
        } else if (kind < 11) {
            oneStep = step - 1;
            otherStep = powers.step(other) + 1;
        } else {
            // The other takes over what this one gives up: a step or two, any part, or all.
            oneStep = kind < 13 ? Math.max(0, step - 1 - random.nextInt(2)) : kind < 14 ? random.nextInt(step + 1) : 0;
            double given = mcs.nats(one, step) - mcs.nats(one, oneStep);
            otherStep = Math.min(
                    mcs.highest[other],
                    mcs.stepFor(other, mcs.nats(other, powers.step(other)) + given) - random.nextInt(2));
        }
    }

    private boolean isAllowed(int sender, int step) {
        return step >= mcs.lowest[sender] && step <= mcs.highest[sender];
    }
}
