package dev.lcpa.pdcch;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of the loop. In each slot the base station may measure, then sends, and devices hear what is due. */
final class Simulator {

    private final LoopPlan plan;
    private final SimulationSettings settings;
    private final TpcController controller;
    private final SimulatedUe[] devices;
    private final SplittableRandom random;
    private final Deque<Message> inFlight = new ArrayDeque<>();
    private final Deque<Grants> grantsInFlight = new ArrayDeque<>();
    private final int[] inFlightCount;
    private final int[] inFlightDb;
    private final boolean[] sending;

    /** The absolute fields that every grant repeats, once the first has been due. */
    private byte @Nullable [] standing;

    private long messages;
    private long grants;
    private long missed;
    private long falseCommands;

    /** The fields in the grants of a slot in which some device has to move. */
    private record Grants(int slot, byte[] fields) {}

    Simulator(LoopPlan plan, SimulationSettings settings) {
        this.plan = plan;
        this.settings = settings;
        controller = new TpcController(plan);
        devices = new SimulatedUe[plan.devices.size()];
        Arrays.setAll(devices, user -> new SimulatedUe(plan, user));
        random = new SplittableRandom(settings.seed());
        inFlightCount = new int[devices.length];
        inFlightDb = new int[devices.length];
        sending = new boolean[devices.length];
        for (int user = 0; user < sending.length; user++) {
            sending[user] = plan.isScheduled(user);
        }
    }

    /** Returns each device's power in dBm, once the commands that are due have taken effect. */
    double[] playSlot(int slot) {
        boolean anyMoves = controller.slotsLeft() > 0;
        TpcController.Slot sent = controller.send(slot);
        for (Message message : sent.messages()) {
            messages++;
            inFlight.add(message);
            countInFlight(message, 1);
        }
        while (!inFlight.isEmpty() && slot - inFlight.element().slot() >= settings.delaySlots()) {
            deliver(inFlight.remove());
        }
        if (plan.inGrants()) {
            if (anyMoves) {
                grantsInFlight.add(new Grants(slot, sent.fields()));
                countInFlight(sent.fields(), 1);
            }
            deliverGrants(slot);
        }
        for (int user = 0; settings.falseCommandProbability() > 0 && user < devices.length; user++) {
            // Noise that passes the CRC carries any of the four fields, and accumulated ones go up on average.
            if (random.nextDouble() < settings.falseCommandProbability()) {
                devices[user].apply(random.nextInt(TpcMode.FIELD_VALUES));
                falseCommands++;
            }
        }
        return Arrays.stream(devices).mapToDouble(SimulatedUe::powerDbm).toArray();
    }

    /** Who sent data in the last slot: the scheduled devices, but for those that missed their grant. */
    boolean[] sending() {
        return sending.clone();
    }

    /** Every scheduled device gets a grant in every slot. */
    private void deliverGrants(int slot) {
        byte[] fields = standing;
        if (!grantsInFlight.isEmpty() && slot - grantsInFlight.element().slot() >= settings.delaySlots()) {
            fields = grantsInFlight.remove().fields();
            countInFlight(fields, -1);
            standing = plan.mode == TpcMode.ABSOLUTE ? fields : null;
        }
        for (int user = 0; user < devices.length; user++) {
            if (plan.isScheduled(user)) {
                grants++;
                sending[user] = random.nextDouble() >= settings.missProbability();
                missed += sending[user] ? 0 : 1;
                if (sending[user] && fields != null) {
                    devices[user].apply(fields[user]);
                }
            }
        }
    }

    private void countInFlight(byte[] fields, int sign) {
        for (int user = 0; user < fields.length; user++) {
            inFlightCount[user] += sign;
            inFlightDb[user] += sign * plan.mode.decibels(fields[user]);
        }
    }

    /** The base station measures each device's power. */
    void reanchor() {
        for (int user = 0; user < devices.length; user++) {
            // An absolute command in flight will replace whatever is measured now.
            if (plan.mode == TpcMode.ACCUMULATED || inFlightCount[user] == 0) {
                controller.reanchor(user, devices[user].powerDbm(), inFlightDb[user]);
            }
        }
    }

    private void countInFlight(Message message, int sign) {
        for (int user : plan.usersOf(message.rnti())) {
            int field = plan.format.fieldAt(
                    message.dci().payload(), plan.addresses.get(user).index());
            inFlightCount[user] += sign;
            inFlightDb[user] += sign * plan.mode.decibels(field);
        }
    }

    /** A miss is a bit in error, which the device's own CRC check has to catch. */
    private void deliver(Message sent) {
        countInFlight(sent, -1);
        int payloadBits = plan.format.payloadBits();
        for (int user : plan.usersOf(sent.rnti())) {
            boolean damaged = random.nextDouble() < settings.missProbability();
            Dci heard = damaged ? sent.dci().flipped(random.nextInt(payloadBits + Crc24.BITS)) : sent.dci();
            missed += devices[user].hear(heard) ? 0 : 1;
        }
    }

    /** An absolute command to a device without a grant is only there to fill its block, and grants do not reach it. */
    boolean allAtGoal() {
        return IntStream.range(0, devices.length)
                .filter(user -> (plan.mode == TpcMode.ACCUMULATED && !plan.inGrants()) || plan.isScheduled(user))
                .allMatch(user -> plan.courses.get(user).endsAt(devices[user].powerDbm()));
    }

    /** Whether nothing is in flight or left to send. */
    boolean isIdle() {
        return inFlight.isEmpty() && grantsInFlight.isEmpty() && controller.slotsLeft() == 0;
    }

    long messages() {
        return messages;
    }

    long missed() {
        return missed;
    }

    long falseCommands() {
        return falseCommands;
    }

    /** Whole messages with their CRC, and only the TPC field of a grant, which would be sent anyway. */
    long controlBits() {
        return messages * (plan.format.payloadBits() + Crc24.BITS) + grants * DciFormat.TPC_BITS;
    }
}
