package dev.lcpa.pdcch.internal.loop;

import dev.lcpa.pdcch.internal.dci.Crc24;
import dev.lcpa.pdcch.internal.dci.TpcTable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One run of the loop. In each slot the base station may measure, then sends, and devices hear what is due. */
public final class Simulator {

    private final LoopPlan plan;
    private final double missProbability;
    private final int delaySlots;
    private final TpcController controller;
    private final SimulatedUe[] devices;
    private final SplittableRandom random;
    private final Deque<GroupMessage> inFlight = new ArrayDeque<>();
    private final int[] inFlightCount;
    private final int[] inFlightDb;
    private long messages;
    private long missed;

    public Simulator(LoopPlan plan, long seed, double missProbability, int delaySlots) {
        this.plan = plan;
        this.missProbability = missProbability;
        this.delaySlots = delaySlots;
        controller = new TpcController(plan);
        devices = new SimulatedUe[plan.ues().size()];
        Arrays.setAll(devices, user -> new SimulatedUe(plan, user));
        random = new SplittableRandom(seed);
        inFlightCount = new int[devices.length];
        inFlightDb = new int[devices.length];
    }

    /** Returns each device's power in dBm, once the commands that are due have taken effect. */
    public double[] playSlot(int slot) {
        for (GroupMessage message : controller.send(slot).messages()) {
            messages++;
            inFlight.add(message);
            countInFlight(message, 1);
        }
        while (!inFlight.isEmpty() && slot - inFlight.element().slot() >= delaySlots) {
            deliver(inFlight.remove());
        }
        return Arrays.stream(devices).mapToDouble(SimulatedUe::powerDbm).toArray();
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
            boolean damaged = random.nextDouble() < missProbability;
            GroupMessage heard = damaged ? sent.flipped(random.nextInt(payloadBits + Crc24.BITS), payloadBits) : sent;
            missed += devices[user].hear(heard) ? 0 : 1;
        }
    }

    /** An absolute command to a device without a grant is only there to fill its block. */
    public boolean allAtGoal() {
        return IntStream.range(0, devices.length)
                .filter(user -> plan.table() == TpcTable.ACCUMULATED
                        || plan.ues().get(user).scheduled())
                .allMatch(user -> plan.ues().get(user).isAtGoal(devices[user].powerDbm()));
    }

    /** Whether nothing is in flight or left to send. */
    public boolean isIdle() {
        return inFlight.isEmpty() && controller.slotsLeft() == 0;
    }

    public long messages() {
        return messages;
    }

    public long missed() {
        return missed;
    }
}
