package dev.lcpa.pdcch;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Warning;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/**
 * What happened when a plan was played slot by slot.
 *
 * @param powersDbm for each slot played, each device's power once that slot's commands have taken effect
 * @param slotsToSettle the slots after which every device is at its reached power; empty if they never all are
 * @param controlBits payload and CRC of all messages, before channel coding
 * @param missedMessages counted once for each device that missed one
 * @param obtained the samples and errors over the link's whole duration, with the last powers held to its end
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
        List<Warning> warnings) {

    /** Plays at least one slot, and no more once {@code outOfTime} is true. */
    public static Simulation of(FeedbackPlan plan, SimulationSettings settings, BooleanSupplier outOfTime) {
        return new Simulator(plan, settings).play(outOfTime);
    }

    public double[] powersDbmOf(int user) {
        return powersDbm.stream().mapToDouble(slot -> slot[user]).toArray();
    }
}
