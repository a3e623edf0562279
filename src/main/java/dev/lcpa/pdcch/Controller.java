package dev.lcpa.pdcch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The base station's side of the loop. It steers each device to an offset from its origin, and counts a command as
 * obeyed from the moment it is sent, so that none is sent twice while in flight.
 */
final class Controller {

    /** What one slot carries: each device's field, and a message for each group in which a device has to move. */
    record Slot(byte[] fields, List<Message> messages) {}

    /** An absolute correction that may be any of the four. */
    private static final int UNKNOWN = Short.MIN_VALUE;

    private final FeedbackPlan plan;
    private final TpcMode mode;
    private final int[] goalsDb;
    private final int[] expectedDb;

    Controller(FeedbackPlan plan) {
        this.plan = plan;
        mode = plan.options().mode();
        List<Course> courses = plan.courses();
        goalsDb = courses.stream().mapToInt(Course::offsetDb).toArray();
        expectedDb = new int[goalsDb.length];
        if (mode == TpcMode.ABSOLUTE) {
            Arrays.setAll(expectedDb, user -> courses.get(user).scheduled() ? UNKNOWN : goalsDb[user]);
        }
    }

    /** The slots until every device should be there. */
    int slotsLeft() {
        int slots = 0;
        for (int user = 0; user < goalsDb.length; user++) {
            slots = Math.max(slots, Ramp.slotsFor(goalsDb[user] - expectedDb[user]));
        }
        return mode == TpcMode.ABSOLUTE ? Math.min(slots, 1) : slots;
    }

    Slot send(int slot) {
        DciFormat format = plan.options().format();
        int slotsLeft = slotsLeft();
        byte[] fields = new byte[goalsDb.length];
        List<Message> messages = new ArrayList<>();
        for (int rnti : plan.groups().rntis()) {
            long payload = 0;
            boolean needed = false;
            for (int user : plan.groups().usersOf(rnti)) {
                int distance = goalsDb[user] - expectedDb[user];
                int stepDb = mode == TpcMode.ABSOLUTE ? distance : Ramp.nextStepDb(distance, slotsLeft);
                needed |= stepDb != 0;
                expectedDb[user] += stepDb;
                // Every block is filled in: left as padding, it would read as a step down.
                fields[user] = (byte) mode.nearestField(mode == TpcMode.ABSOLUTE ? goalsDb[user] : stepDb);
                payload |= format.block(
                        plan.addressOf(user).index(), plan.devices().get(user).closedLoopIndex(), fields[user]);
            }
            if (needed) {
                messages.add(new Message(slot, rnti, Dci.encode(payload, format.payloadBits(), rnti)));
            }
        }
        return new Slot(fields, messages);
    }

    /** Replaces the count of commands by a measurement, which does not show the {@code inFlightDb} still to arrive. */
    void reanchor(int user, double measuredDbm, int inFlightDb) {
        Device device = plan.devices().get(user);
        if (mode == TpcMode.ABSOLUTE) {
            if (plan.courses().get(user).scheduled() && !plan.isAtGoal(user, measuredDbm)) {
                expectedDb[user] = UNKNOWN;
            }
            return;
        }
        double moved = measuredDbm - device.currentPowerDbm();
        int counted = expectedDb[user] - inFlightDb;
        // At a limit, a measurement only says that the loop is there or beyond.
        int least = device.isAtMinimum(measuredDbm) ? Integer.MIN_VALUE : (int) Math.ceil(moved - Device.ROUNDING_DB);
        int most = device.isAtCap(measuredDbm) ? Integer.MAX_VALUE : (int) Math.floor(moved + Device.ROUNDING_DB);
        expectedDb[user] = Math.max(least, Math.min(counted, most)) + inFlightDb;
    }
}
