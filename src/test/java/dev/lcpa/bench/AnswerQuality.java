package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * How much error {@code auto} leaves to a far longer search. That search caps some users at random, which forces
 * {@code auto} into another local optimum, and then lets it go on from there in the real cell.
 */
public final class AnswerQuality {
    private static final int CELLS = 30;
    private static final int RESTARTS = 40;
    private static final int USERS = 12;
    private static final int SNAPSHOTS = 16;
    private static final Solver AUTO = new AutoSolver();

    private record Radio(boolean table, Receiver receiver, boolean fades) {
        Cell draw(long seed) {
            RateModel rates = table ? McsTable.exact(NrTable.QAM256, 2.5) : RateModel.SHANNON;
            Cell cell = NrCells.draw(seed, USERS, receiver, rates);
            return fades ? NrCells.faded(cell, seed, SNAPSHOTS, receiver) : cell;
        }

        String name() {
            return (table ? "MCS table, " : "Shannon, ") + receiver + (fades ? ", fading" : "");
        }
    }

    private AnswerQuality() {}

    public static void main(String[] arguments) {
        long first = arguments.length > 0 ? Long.parseLong(arguments[0]) : 0;
        System.out.println("| Radio | Median | 90th percentile | Worst |\n|---|---|---|---|");
        for (boolean fades : new boolean[] {false, true}) {
            for (boolean table : new boolean[] {false, true}) {
                for (Receiver receiver : List.of(Receiver.MRC, Receiver.MMSE)) {
                    report(new Radio(table, receiver, fades), first);
                }
            }
        }
    }

    private static void report(Radio radio, long firstSeed) {
        double[] percents = LongStream.range(firstSeed, firstSeed + CELLS)
                .parallel()
                .mapToDouble(seed -> 100 * excessError(radio.draw(seed), new SplittableRandom(seed)))
                .toArray();
        Arrays.sort(percents);
        System.out.printf(
                "| %s | %.2f%% | %.2f%% | %.2f%% |%n",
                radio.name(), percents[CELLS / 2], percents[CELLS * 9 / 10 - 1], percents[CELLS - 1]);
    }

    private static double excessError(Cell cell, SplittableRandom random) {
        double once = solve(cell, SolverOptions.DEFAULTS).worstError();
        double least = once;
        for (int restart = 0; restart < RESTARTS; restart++) {
            double[] elsewhere = solve(withRandomCaps(cell, random), SolverOptions.DEFAULTS)
                    .evaluation()
                    .powersWatts();
            least = Math.min(
                    least,
                    solve(cell, SolverOptions.DEFAULTS.withInitialPowersWatts(elsewhere))
                            .worstError());
        }
        return once / least - 1;
    }

    /** About a third of the users are muted, or capped up to 20 dB lower. */
    private static Cell withRandomCaps(Cell cell, SplittableRandom random) {
        List<User> users = new ArrayList<>();
        for (User user : cell.users()) {
            double lowered = random.nextBoolean() ? 0 : Math.pow(0.01, random.nextDouble());
            double cap = user.maxPowerWatts() * (random.nextInt(3) == 0 ? lowered : 1);
            users.add(new User(user.id(), cap, user.minSamples(), user.maxSamples()));
        }
        return new Cell(cell.link(), users, cell.channel(), cell.tasks());
    }

    private static Allocation solve(Cell cell, SolverOptions options) {
        return AUTO.allocate(cell, options, SeededCells.unhurried());
    }
}
