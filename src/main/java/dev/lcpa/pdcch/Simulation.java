package dev.lcpa.pdcch;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/**
 * What happened when a plan was played slot by slot.
 *
 * @param powersDbm for each slot played, each device's power once that slot's commands have taken effect
 * @param slotsToSettle the slots after which every device is at its reached power; empty if they never all are
 * @param controlBits payload and CRC of all messages, before channel coding; of a grant, its two TPC bits
 * @param missedMessages counted once for each device that missed one
 * @param obtained the samples and errors over the link's whole duration, with the last powers held to its end
 * @param falseCommands the commands that devices obeyed though they were never sent
 */
public record Simulation(
        List<double[]> powersDbm,
        OptionalInt slotsToSettle,
        long messages,
        long controlBits,
        long missedMessages,
        int slotsOverBudget,
        double peakPowerWatts,
        Evaluation obtained,
        List<Warning> warnings,
        long falseCommands) {

    private static final Warning NOT_SETTLED = new Warning(
            "not-settled",
            "Some devices end away from their reached power. A missed or false command stays in the loop until the base station re-anchors: set reanchorEverySlots, or play more slots.");

    /** Plays at least one slot, and no more once {@code outOfTime} is true. */
    public static Simulation of(FeedbackPlan plan, SimulationSettings settings, BooleanSupplier outOfTime) {
        Simulator loop = new Simulator(plan.loop(), settings);
        Uplink uplink = new Uplink(
                plan.loop(),
                plan.reached(),
                settings.slotSeconds(),
                PowerBudget.wattsOf(plan.reached().cell()));
        List<double[]> powersDbm = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        int period = settings.reanchorEverySlots();
        boolean inGrants = plan.loop().inGrants();
        // Every grant repeats an absolute command, which mends a miss as a measurement would.
        boolean mends = period > 0 || (inGrants && plan.options().mode() == TpcMode.ABSOLUTE);
        boolean mayEndEarly = settings.untilSettled() && settings.falseCommandProbability() == 0;
        boolean settled = loop.allAtGoal();
        int slotsToSettle = 0;
        for (int slot = 0; slot < settings.slots(); slot++) {
            if (slot > 0 && outOfTime.getAsBoolean()) {
                warnings.add(new Warning(
                        "simulation-stopped",
                        "The time limit ended the simulation after %s slots. Raise timeLimitMs.".formatted(slot)));
                break;
            }
            if (slot > 0 && period > 0 && slot % period == 0) {
                loop.reanchor();
            }
            slotsToSettle = settled ? slotsToSettle : slot + 1;
            powersDbm.add(loop.playSlot(slot));
            uplink.sendOneSlot(powersDbm.get(slot), loop.sending());
            settled = loop.allAtGoal();
            if (mayEndEarly && loop.isIdle() && (settled || !mends)) {
                break;
            }
        }
        if (!settled) {
            warnings.add(NOT_SETTLED);
        }
        return new Simulation(
                powersDbm,
                settled ? OptionalInt.of(slotsToSettle) : OptionalInt.empty(),
                loop.messages(),
                loop.controlBits(),
                loop.missed(),
                uplink.slotsOverBudget(),
                uplink.peakWatts(),
                uplink.obtained(powersDbm.get(powersDbm.size() - 1), inGrants ? settings.missProbability() : 0),
                warnings,
                loop.falseCommands());
    }

    public double[] powersDbmOf(int user) {
        return powersDbm.stream().mapToDouble(slot -> slot[user]).toArray();
    }
}
