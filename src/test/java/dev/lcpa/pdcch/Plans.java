package dev.lcpa.pdcch;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.cell.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Seeded plans. Their ideal powers are any that fill the budget, so that no test here depends on a solver. */
final class Plans {

    static final FeedbackOptions ABSOLUTE = options(TpcMode.ABSOLUTE, false, 1);

    private Plans() {}

    static FeedbackOptions options(TpcMode mode, boolean closedLoopBit, int maxSlots) {
        return new FeedbackOptions(mode, new DciFormat(48, closedLoopBit), maxSlots, 100, TpcTransport.GROUP, Set.of());
    }

    static Device device(double currentDbm) {
        return Device.of(User.of("ue"), currentDbm);
    }

    static Device device(double currentDbm, double minDbm, double maxDbm) {
        return new Device(currentDbm, currentDbm, minDbm, maxDbm, 0, null, 0);
    }

    static Device addressed(int rnti, int index) {
        return new Device(0, 0, -40, 23, 0, new TpcAddress(rnti, index), 0);
    }

    /** Powers over 20 dB that sum to this share of the budget. */
    static double[] powers(Random random, Cell cell, double share) {
        double[] weights =
                random.doubles(cell.userCount(), -20, 0).map(Units::dbToRatio).toArray();
        double scale =
                share * cell.link().totalPowerWatts() / Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight * scale).toArray();
    }

    /** The devices start at other powers, which sum to this share of the budget. */
    static FeedbackPlan random(Cell cell, long seed, double startShare, FeedbackOptions options) {
        Random random = new Random(seed);
        double[] start = powers(random, cell, startShare);
        List<Device> devices = IntStream.range(0, start.length)
                .mapToObj(user -> Device.of(cell.users().get(user), Units.wattsToDbm(start[user])))
                .toList();
        return FeedbackPlan.of(Evaluation.of(cell, powers(random, cell, 1)), devices, options, () -> false);
    }

    /** One user alone, whose best power is the budget of just over 13 dBm. */
    static FeedbackPlan alone(Device device, FeedbackOptions options) {
        Cell cell = TestCells.orthogonal(1, 1, 1, 0);
        return FeedbackPlan.of(Evaluation.of(cell, new double[] {0.02}), List.of(device), options, () -> false);
    }

    static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }
}
