package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The base station's side of the loop. It steers each device to an offset from its origin, and counts a command as
 * obeyed from the moment it is sent, so that none is sent twice while in flight.
 */
final class TpcController {

    /** What one slot carries: each device's field, and a message for each group in which a device has to move. */
    record Slot(byte[] fields, List<Message> messages) {}

    /** An absolute correction that may be any of the four. */
    private static final int UNKNOWN = Short.MIN_VALUE;

    private final LoopPlan plan;
    private final TpcMode mode;
    private final int[] goalsDb;
    private final int[] expectedDb;

    TpcController(LoopPlan plan) {
        this.plan = plan;
        mode = plan.mode;
        goalsDb = plan.courses.stream().mapToInt(Course::offsetDb).toArray();
        expectedDb = new int[goalsDb.length];
        if (mode == TpcMode.ABSOLUTE) {
            Arrays.setAll(expectedDb, user -> plan.isScheduled(user) ? UNKNOWN : goalsDb[user]);
        }
    }

    /** The slots until every device should be there. */
    int slotsLeft() {
        int slots = 0;
        int longestRise = 0;
        int hold = 0;
        for (int user = 0; user < goalsDb.length; user++) {
            int distance = goalsDb[user] - expectedDb[user];
            slots = Math.max(slots, Ramp.slotsFor(distance));
            longestRise = Math.max(longestRise, Ramp.slotsFor(Math.max(0, distance)));
            hold = plan.holdsRises ? Math.max(hold, plan.slotsAtCap(user, expectedDb[user])) : 0;
        }
        return mode == TpcMode.ABSOLUTE ? Math.min(slots, 1) : Math.max(slots, hold + longestRise);
    }

    /** What the scheduled devices send together once the accumulated commands so far have arrived. */
    double expectedWatts() {
        double watts = 0;
        for (int user = 0; user < goalsDb.length; user++) {
            watts += plan.isScheduled(user)
                    ? Units.dbmToWatts(plan.devices.get(user).powerDbmAt(TpcMode.ACCUMULATED, expectedDb[user]))
                    : 0;
        }
        return watts;
    }

    Slot send(int slot) {

        int slotsLeft = slotsLeft();
        byte[] fields = new byte[goalsDb.length];
        boolean[] moves = new boolean[goalsDb.length];
        for (int user = 0; user < fields.length; user++) {
            int distance = goalsDb[user] - expectedDb[user];

            int stepDb = mode == TpcMode.ABSOLUTE ? distance : Ramp.nextStepDb(distance, slotsLeft);
            moves[user] = stepDb != 0;
            expectedDb[user] += stepDb;
            fields[user] = (byte) mode.nearestField(mode == TpcMode.ABSOLUTE ? goalsDb[user] : stepDb);
        }
        List<Message> messages = new ArrayList<>();
        for (int rnti : plan.groups.keySet()) {
            long payload = 0;
            boolean needed = false;
            for (int user : plan.usersOf(rnti)) {
                needed |= moves[user];
                // Every block is filled in: left as padding, it would read as a step down.
                payload |= plan.format.block(
                        plan.addresses.get(user).index(), plan.devices.get(user).closedLoopIndex(), fields[user]);
            }
            if (needed) {
                messages.add(new Message(slot, rnti, Dci.of(payload, plan.format.payloadBits(), rnti)));
            }
        }
        return new Slot(fields, messages);
    }

    /** Replaces the count of commands by a measurement, which does not show the {@code inFlightDb} still to arrive. */
    void reanchor(int user, double measuredDbm, int inFlightDb) {
        Device device = plan.devices.get(user);
        if (plan.inGrants() && !plan.isScheduled(user)) {
            return;
        }
        if (mode == TpcMode.ABSOLUTE) {
            if (plan.isScheduled(user) && !plan.courses.get(user).endsAt(measuredDbm)) {
                expectedDb[user] = UNKNOWN;
            }
            return;
        }
        double moved = measuredDbm - device.currentPowerDbm();
        int counted = expectedDb[user] - inFlightDb;
        // At a limit, a measurement only says that the loop is there or beyond.
        int least = device.isAtMinimum(measuredDbm) ? Integer.MIN_VALUE : (int) Math.ceil(moved - Device.SAME_POWER_DB);
        int most = device.isAtCap(measuredDbm) ? Integer.MAX_VALUE : (int) Math.floor(moved + Device.SAME_POWER_DB);
        expectedDb[user] = Math.max(least, Math.min(counted, most)) + inFlightDb;
    }

    /** Whether the scheduled devices, which obey every command, would ever send more than both this and their start. */
    static boolean wouldExceed(LoopPlan plan, double watts) {
        // Without a device beyond its cap the total is convex in time; see Ramp.
        if (plan.mode == TpcMode.ABSOLUTE
                || IntStream.range(0, plan.devices.size()).allMatch(user -> plan.slotsAtCap(user, 0) == 0)) {
            return false;
        }
        TpcController controller = new TpcController(plan);
        double limit = Math.max(watts, controller.expectedWatts());
        for (int slot = 0; controller.slotsLeft() > 0; slot++) {
            controller.send(slot);
            if (controller.expectedWatts() > limit) {
                return true;
            }
        }
        return false;
    }
}
