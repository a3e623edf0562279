package dev.lcpa.solver.mcs;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;

/** Draws the moves of {@link McsAnnealing}: new steps for one sender, or for two that mostly share a task. */
final class Moves {

    /** In a trade one sender falls a step and the other rises one. In a handover the other makes up for the nats. */
    private enum Kind {
        TOGGLE(1, false),
        RAISE(3, false),
        LOWER(2, false),
        TRADE_WITH_ANYONE(2, true),
        TRADE_IN_TASK(3, true),
        HAND_OVER_A_LITTLE(2, true),
        HAND_OVER_ANY_PART(1, true),
        HAND_OVER_ALL(2, true);

        static final Kind[] BY_FREQUENCY = Arrays.stream(values())
                .flatMap(kind -> Collections.nCopies(kind.frequency, kind).stream())
                .toArray(Kind[]::new);

        final int frequency;
        final boolean isPair;

        Kind(int frequency, boolean isPair) {
            this.frequency = frequency;
            this.isPair = isPair;
        }
    }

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
        Kind kind = Kind.BY_FREQUENCY[random.nextInt(Kind.BY_FREQUENCY.length)];
        other = switch (kind) {
            case TOGGLE, RAISE, LOWER -> one;
            case TRADE_WITH_ANYONE -> random.nextInt(mcs.count());
            case TRADE_IN_TASK, HAND_OVER_A_LITTLE, HAND_OVER_ANY_PART, HAND_OVER_ALL -> mateOfOne();
        };
        oneStep = switch (kind) {
            case TOGGLE -> step > 0 ? 0 : anyReachableStep();
            case RAISE -> step + 1;
            case LOWER, TRADE_WITH_ANYONE, TRADE_IN_TASK -> step - 1;
            case HAND_OVER_A_LITTLE -> Math.max(0, step - 1 - random.nextInt(2));
            case HAND_OVER_ANY_PART -> random.nextInt(step + 1);
            case HAND_OVER_ALL -> 0;
        };
        otherStep = switch (kind) {
            case TOGGLE, RAISE, LOWER -> oneStep;
            case TRADE_WITH_ANYONE, TRADE_IN_TASK -> powers.step(other) + 1;
            case HAND_OVER_A_LITTLE, HAND_OVER_ANY_PART, HAND_OVER_ALL ->
                stepThatTakesOver(mcs.nats(one, step) - mcs.nats(one, oneStep));
        };
        return oneStep != step
                && (other != one) == kind.isPair
                && isAllowed(one, oneStep)
                && isAllowed(other, otherStep);
    }

    private int anyReachableStep() {
        return 1 + random.nextInt(Math.max(1, Math.min(mcs.highest[one], powers.highestReachable(one))));
    }

    /** A sender of one of the same tasks, or anyone if it has no task. */
    private int mateOfOne() {
        int[] tasks = mcs.tasksOf[one];
        if (tasks.length == 0) {
            return random.nextInt(mcs.count());
        }
        int[] mates = mcs.sendersOf[tasks[tasks.length == 1 ? 0 : random.nextInt(tasks.length)]];
        return mates[random.nextInt(mates.length)];
    }

    /** The other's step that makes up for these nats, or the one below it. */
    private int stepThatTakesOver(double nats) {
        int step = mcs.stepFor(other, mcs.nats(other, powers.step(other)) + nats);
        return Math.min(mcs.highest[other], step - random.nextInt(2));
    }

    private boolean isAllowed(int sender, int step) {
        return step >= mcs.lowest[sender] && step <= mcs.highest[sender];
    }
}
