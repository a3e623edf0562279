package dev.lcpa.pdcch.internal.loop;

import dev.lcpa.pdcch.internal.dci.BlockLayout;
import dev.lcpa.pdcch.internal.dci.Crc24;
import dev.lcpa.pdcch.internal.dci.TpcTable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of the loop. In each slot the base station may measure, then sends, and devices hear what is due. */
public final class Simulator {

    private final LoopPlan plan;
    private final Faults faults;
    private final TpcController controller;
    private final SimulatedUe[] devices;
    private final SplittableRandom random;
    private final Deque<GroupMessage> inFlight = new ArrayDeque<>();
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

    /**
     * What can go wrong on the way to a device.
     *
     * @param missProbability for each message or grant
     * @param falseCommandProbability for each device in each slot
     */
    public record Faults(double missProbability, double falseCommandProbability, int delaySlots) {}

    /** The fields in the grants of a slot in which some device has to move. */
    private record Grants(int slot, byte[] fields) {}

    public Simulator(LoopPlan plan, long seed, Faults faults) {
        this.plan = plan;
        this.faults = faults;
        controller = new TpcController(plan);
        devices = new SimulatedUe[plan.ues().size()];
        Arrays.setAll(devices, user -> new SimulatedUe(plan, user));
        random = new SplittableRandom(seed);
        inFlightCount = new int[devices.length];
        inFlightDb = new int[devices.length];
        sending = new boolean[devices.length];
        for (int user = 0; user < sending.length; user++) {
            sending[user] = plan.ues().get(user).scheduled();
        }
    }

    /** Returns each device's power in dBm, once the commands that are due have taken effect. */
    public double[] playSlot(int slot) {
        boolean anyMoves = controller.slotsLeft() > 0;
        TpcController.Slot sent = controller.send(slot);
        for (GroupMessage message : sent.messages()) {
            messages++;
            inFlight.add(message);
            countInFlight(message, 1);
        }
        while (!inFlight.isEmpty() && slot - inFlight.element().slot() >= faults.delaySlots()) {
            deliver(inFlight.remove());
        }
        if (plan.inGrants()) {
            if (anyMoves) {
                grantsInFlight.add(new Grants(slot, sent.fields()));
                countInFlight(sent.fields(), 1);
            }
            deliverGrants(slot);
        }
        for (int user = 0; faults.falseCommandProbability() > 0 && user < devices.length; user++) {
            // Noise that passes the CRC carries any of the four fields, and accumulated ones go up on average.
            if (random.nextDouble() < faults.falseCommandProbability()) {
                devices[user].apply(random.nextInt(TpcTable.FIELD_VALUES));
                falseCommands++;
            }
        }
        return Arrays.stream(devices).mapToDouble(SimulatedUe::powerDbm).toArray();
    }

    /** Who sent data in the last slot: the scheduled devices, but for those that missed their grant. */
    public boolean[] sending() {
        return sending.clone();
    }

    /** Every scheduled device gets a grant in every slot. */
    private void deliverGrants(int slot) {
        byte[] fields = standing;
        if (!grantsInFlight.isEmpty() && slot - grantsInFlight.element().slot() >= faults.delaySlots()) {
            fields = grantsInFlight.remove().fields();
            countInFlight(fields, -1);
            standing = plan.table() == TpcTable.ABSOLUTE ? fields : null;
        }
        for (int user = 0; user < devices.length; user++) {
            if (plan.ues().get(user).scheduled()) {
                grants++;
                sending[user] = random.nextDouble() >= faults.missProbability();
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
            inFlightDb[user] += sign * plan.table().decibels(fields[user]);
        }
    }

    /** The base station measures each device's power. */
    public void reanchor() {
        for (int user = 0; user < devices.length; user++) {
            // An absolute command in flight will replace whatever is measured now.
            if (plan.table() == TpcTable.ACCUMULATED || inFlightCount[user] == 0) {
                controller.reanchor(user, devices[user].powerDbm(), inFlightDb[user]);
            }
        }
    }

    private void countInFlight(GroupMessage message, int sign) {
        for (int user : plan.usersOf(message.rnti())) {
            int field = plan.layout()
                    .fieldAt(message.payload(), plan.ues().get(user).index());
            inFlightCount[user] += sign;
            inFlightDb[user] += sign * plan.table().decibels(field);
        }
    }

    /** A miss is a bit in error, which the device's own CRC check has to catch. */
    private void deliver(GroupMessage sent) {
        countInFlight(sent, -1);
        int payloadBits = plan.layout().payloadBits();
        for (int user : plan.usersOf(sent.rnti())) {
            boolean damaged = random.nextDouble() < faults.missProbability();
            GroupMessage heard = damaged ? sent.flipped(random.nextInt(payloadBits + Crc24.BITS), payloadBits) : sent;
            missed += devices[user].hear(heard) ? 0 : 1;
        }
    }

    /** An absolute command to a device without a grant is only there to fill its block, and grants do not reach it. */
    public boolean allAtGoal() {
        return IntStream.range(0, devices.length)
                .filter(user -> (plan.table() == TpcTable.ACCUMULATED && !plan.inGrants())
                        || plan.ues().get(user).scheduled())
                .allMatch(user -> plan.ues().get(user).isAtGoal(devices[user].powerDbm()));
    }

    /** Whether nothing is in flight or left to send. */
    public boolean isIdle() {
        return inFlight.isEmpty() && grantsInFlight.isEmpty() && controller.slotsLeft() == 0;
    }

    public long messages() {
        return messages;
    }

    public long missed() {
        return missed;
    }

    public long falseCommands() {
        return falseCommands;
    }

    /** Whole messages with their CRC, and only the TPC field of a grant, which would be sent anyway. */
    public long controlBits() {
        return messages * (plan.layout().payloadBits() + Crc24.BITS) + grants * BlockLayout.TPC_BITS;
    }
}
