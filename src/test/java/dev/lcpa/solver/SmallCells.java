package dev.lcpa.solver;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.TestCells;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells small enough to search by brute force, and deadlines that do not depend on the machine. */
public final class SmallCells {

    private SmallCells() {}

    /** Far more than any test needs, yet a search that never closes fails instead of hanging. */
    public static Deadline plenty() {
        return afterReadings(2_000_000);
    }

    /** Expires once the clock has been read this often. */
    public static Deadline afterReadings(int readings) {
        return Deadline.after(Duration.ofNanos(readings), new AtomicLong()::getAndIncrement);
    }

    public static Allocation run(Solver solver, Cell cell) {
        return solver.allocate(cell, SolverOptions.DEFAULTS, plenty());
    }

    /** Two antennas, so the users interfere strongly, with path losses within 10 dB of the given one. */
    public static Cell crowded(long seed, int users, int tasks, double lossDb) {
        Random random = new Random(seed);
        double[][] gains = TestCells.rayleighGains(random, users, 2, lossDb - 10, lossDb + 10);
        return TestCells.mixed(random, Channel.ofGains(gains), tasks, 0);
    }

    public static Cell withoutInterference(Cell cell) {
        return cell.withChannel(cell.channel().withoutInterference());
    }

    /** The allocations of a three-user cell on a grid of 0 and 2 dB steps that keep every constraint. */
    public static Stream<Evaluation> feasibleGrid(Cell cell) {
        int steps = 20;
        return IntStream.range(1, steps * steps * steps)
                .mapToObj(i -> fullPower(cell, steps, i % steps, i / steps % steps, i / steps / steps))
                .filter(point -> point.breaches().isEmpty());
    }

    private static Evaluation fullPower(Cell cell, int steps, int... rungs) {
        double[] powers = new double[rungs.length];
        double load = 0;
        double total = 0;
        for (int user = 0; user < powers.length; user++) {
            powers[user] = rungs[user] == 0 ? 0 : Math.pow(10, 0.2 * (rungs[user] - steps));
            total += powers[user];
            load = Math.max(load, powers[user] / cell.users().get(user).maxPowerWatts());
        }
        load = Math.max(load, total / cell.link().totalPowerWatts());
        for (int user = 0; user < powers.length; user++) {
            powers[user] /= load;
        }
        return Evaluation.of(cell, powers);
    }
}
