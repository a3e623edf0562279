package dev.lcpa.pdcch;

/**
 * The order of accumulated commands. Devices that go down start at once. Those that go up start as late as they can,
 * and take their 1 dB steps before their 3 dB steps. Each power is then a convex function of time, and so is their
 * sum, which therefore never exceeds the larger of its first and last values. The budget holds in every slot, and the
 * cell needs no more slots than its slowest device.
 *
 * <p>A device whose loop stands above its cap is the exception, since its first steps down free no power. Where that
 * would break the budget, the others wait for it: see {@link LoopPlan#holdsRises}.
 */
final class Ramp {

    private static final int LARGE_STEP_DB = 3;

    private Ramp() {}

    /** The fewest commands that move a device this far. */
    static int slotsFor(int decibels) {
        return decibels < 0 ? -decibels : decibels / LARGE_STEP_DB + decibels % LARGE_STEP_DB;
    }

    /** The next step of a device with this far to go, when the slowest device needs {@code slotsLeft} more slots. */
    static int nextStepDb(int decibels, int slotsLeft) {
        if (decibels <= 0) {
            return Integer.signum(decibels);
        }
        if (slotsFor(decibels) < slotsLeft) {
            return 0;
        }
        return decibels % LARGE_STEP_DB == 0 ? LARGE_STEP_DB : 1;
    }

    /** The longest part of this distance that fits in so many slots. */
    static int progress(int decibels, int slots) {
        int part = Math.max(-slots, Math.min(decibels, LARGE_STEP_DB * slots));
        // One short of the farthest is the only distance in between that needs a slot more.
        return slotsFor(part) > slots ? part - 1 : part;
    }
}
