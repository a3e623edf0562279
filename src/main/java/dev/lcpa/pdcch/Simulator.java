package dev.lcpa.pdcch;

import dev.lcpa.cell.Units;
import dev.lcpa.cell.Warning;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** One run of the loop. In each slot the base station may measure, then sends; devices hear what is due, then send. */
final class Simulator {

    private final FeedbackPlan plan;
    private final SimulationSettings settings;
    private final TpcMode mode;
    private final Controller controller;
    private final Receiver[] receivers;
    private final Uplink uplink;
    private final SplittableRandom random;

    private final Deque<Message> inFlight = new ArrayDeque<>();
    private final int[] inFlightCount;
    private final int[] inFlightDb;

    private final List<double[]> powersDbm = new ArrayList<>();
    private long messages;
    private long controlBits;
    private long missed;

    Simulator(FeedbackPlan plan, SimulationSettings settings) {
        this.plan = plan;
        this.settings = settings;
        mode = plan.options().mode();
        controller = new Controller(plan);
        receivers = new Receiver[plan.devices().size()];
        Arrays.setAll(receivers, user -> new Receiver(plan.devices().get(user), plan.addressOf(user), plan.options()));
        uplink = new Uplink(plan.reached(), settings.slotSeconds());
        random = new SplittableRandom(settings.seed());
        inFlightCount = new int[receivers.length];
        inFlightDb = new int[receivers.length];
    }

    Simulation play(BooleanSupplier outOfTime) {
        List<Warning> warnings = new ArrayList<>();
        boolean settled = allAtGoal();
        int slotsToSettle = 0;
        for (int slot = 0; slot < settings.slots(); slot++) {
            if (slot > 0 && outOfTime.getAsBoolean()) {
                warnings.add(new Warning(
                        "simulation-stopped",
                        "The time limit ended the simulation after %s slots. Raise timeLimitMs.".formatted(slot)));
                break;
            }
            slotsToSettle = settled ? slotsToSettle : slot + 1;
            playSlot(slot);
            settled = allAtGoal();
            boolean idle = inFlight.isEmpty() && controller.slotsLeft() == 0;
            if (settings.untilSettled() && idle && (settled || settings.reanchorEverySlots() == 0)) {
                break;
            }
        }
        if (!settled) {
            warnings.add(
                    new Warning(
                            "not-settled",
                            "Some devices end away from their reached power. A missed command stays missed until the base station re-anchors: set reanchorEverySlots, or play more slots."));
        }
        return new Simulation(
                powersDbm,
                settled ? OptionalInt.of(slotsToSettle) : OptionalInt.empty(),
                messages,
                controlBits,
                missed,
                uplink.slotsOverBudget(),
                uplink.peakWatts(),
                uplink.obtained(),
                warnings);
    }

    private void playSlot(int slot) {
        if (slot > 0 && settings.reanchorEverySlots() > 0 && slot % settings.reanchorEverySlots() == 0) {
            reanchor();
        }
        for (Message message : controller.send(slot).messages()) {
            messages++;
            controlBits += message.dci().totalBits();
            inFlight.add(message);
            countInFlight(message, 1);
        }
        while (!inFlight.isEmpty() && slot - inFlight.element().slot() >= settings.delaySlots()) {
            deliver(inFlight.remove());
        }
        double[] dbm = Arrays.stream(receivers).mapToDouble(Receiver::powerDbm).toArray();
        double[] watts = new double[dbm.length];
        Arrays.setAll(watts, user -> plan.courses().get(user).scheduled() ? Units.dbmToWatts(dbm[user]) : 0);
        powersDbm.add(dbm);
        uplink.sendOneSlot(watts);
    }

    private void reanchor() {
        for (int user = 0; user < receivers.length; user++) {
            // An absolute command in flight will replace whatever is measured now.
            if (mode == TpcMode.ACCUMULATED || inFlightCount[user] == 0) {
                controller.reanchor(user, receivers[user].powerDbm(), inFlightDb[user]);
            }
        }
    }

    private void countInFlight(Message message, int sign) {
        for (int user : plan.groups().usersOf(message.rnti())) {
            int field = plan.options()
                    .format()
                    .fieldAt(message.dci().payload(), plan.addressOf(user).index());
            inFlightCount[user] += sign;
            inFlightDb[user] += sign * mode.decibels(field);
        }
    }

    /** A miss is a bit in error, which the device's own CRC check has to catch. */
    private void deliver(Message message) {
        countInFlight(message, -1);
        Dci sent = message.dci();
        for (int user : plan.groups().usersOf(message.rnti())) {
            boolean damaged = random.nextDouble() < settings.missProbability();
            Dci heard = damaged ? sent.flipped(random.nextInt(sent.totalBits())) : sent;
            missed += receivers[user].hear(heard) ? 0 : 1;
        }
    }

    /** An absolute command to a device without a grant is only there to fill its block. */
    private boolean allAtGoal() {
        return IntStream.range(0, receivers.length)
                .filter(user ->
                        mode == TpcMode.ACCUMULATED || plan.courses().get(user).scheduled())
                .allMatch(user -> plan.isAtGoal(user, receivers[user].powerDbm()));
    }
}
