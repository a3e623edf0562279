package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.NrCells;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How far the slowest solve of {@code auto} is from the median of its size, over seeded cells with sample bounds. */
public final class SlowestSolves {

    private static final int[] SIZES = {4, 6, 8, 12, 16, 24, 32, 40};
    private static final int CELLS_OF_EACH_SIZE = 250;

    /** The least of several runs is the solve's own time, without pauses of the machine or the collector. */
    private static final int RUNS = 3;

    private SlowestSolves() {}

    /** Takes the first seed, 0 by default. */
    public static void main(String[] args) {
        long first = args.length > 0 ? Long.parseLong(args[0]) : 0;
        // The first pass is for the JIT.
        Arrays.stream(SIZES).forEach(users -> LongStream.range(0, 30).forEach(seed -> millis(~seed, users)));
        System.out.println("users  median ms  slowest ms  ratio");
        for (int users : SIZES) {
            double[] times = LongStream.range(first, first + CELLS_OF_EACH_SIZE)
                    .mapToDouble(seed -> millis(seed, users))
                    .sorted()
                    .toArray();
            double median = times[times.length / 2];
            double slowest = times[times.length - 1];
            System.out.printf(Locale.ROOT, "%5d  %9.2f  %10.2f  %5.1f%n", users, median, slowest, slowest / median);
        }
    }

    private static double millis(long seed, int users) {
        Cell cell = NrCells.withMinSamples(NrCells.draw(100 * seed + users, users), seed);
        return IntStream.range(0, RUNS)
                        .mapToLong(run -> new AutoSolver()
                                .allocate(cell, SolverOptions.DEFAULTS, SeededCells.unhurried())
                                .solveMicros())
                        .min()
                        .orElseThrow()
                / 1e3;
    }
}
