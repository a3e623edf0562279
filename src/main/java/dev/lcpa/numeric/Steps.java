package dev.lcpa.numeric;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;

/** A whole number for each of some places, such as the slots of each pattern, for {@link Annealing} to improve. */
public abstract class Steps {

    private record Change(int place, int from) {}

    /** A unit is about one rate. */
    protected final WorkBudget work;

    private final int[] steps;

    private final Deque<Change> lastMove = new ArrayDeque<>();
    private boolean moving;

    protected Steps(int places, int step, WorkBudget work) {
        this.work = work;
        steps = new int[places];
        Arrays.fill(steps, step);
    }

    public abstract Score score();

    /** Brings all that follows from the steps up to date, after one has changed. */
    protected abstract void changed(int place, int from, int to);

    /** Changes a few steps at random. False if the result is not allowed. */
    protected abstract boolean move(SplittableRandom random);

    public final int count() {
        return steps.length;
    }

    public final int step(int place) {
        return steps[place];
    }

    public final int[] steps() {
        work.spend(steps.length / 32);
        return steps.clone();
    }

    public final void set(int place, int step) {
        int from = steps[place];
        if (step != from) {
            steps[place] = step;
            changed(place, from, step);
            if (moving) {
                lastMove.push(new Change(place, from));
            }
        }
    }

    public final void goTo(int[] others) {
        for (int place = 0; place < steps.length; place++) {
            set(place, others[place]);
        }
    }

    /** One of so many places whose step is above 0, or else any of them. */
    protected final int anyInUse(SplittableRandom random, int first, int places) {
        int place = first + random.nextInt(places);
        int tries = 0;
        while (steps[place] == 0 && ++tries < 4 * places) {
            place = first + random.nextInt(places);
        }
        work.spend(tries / 8);
        return place;
    }

    /** Makes a random move, which stays on trial until the next. False if it is not allowed, or changes nothing. */
    final boolean tryAMove(SplittableRandom random) {
        lastMove.clear();
        moving = true;
        boolean allowed = move(random);
        moving = false;
        return allowed && !lastMove.isEmpty();
    }

    final void takeBack() {
        while (!lastMove.isEmpty()) {
            Change change = lastMove.pop();
            set(change.place(), change.from());
        }
    }
}
