package dev.lcpa.cell;

import dev.lcpa.numeric.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded cells with the numbers of 5G NR, and the coincidences of real requests: round numbers, exact twins, one
 * {@code maxSamples} on many users, shared users and one-way interference.
 */
public final class NrCells {

    private static final double DEVICE_WATTS = Units.dbmToWatts(23);

    private NrCells() {}

    /** Behind maximal ratio combining, as a matrix, with Shannon's rates. */
    public static Cell draw(long seed, int users) {
        return draw(seed, users, Receiver.MRC, RateModel.SHANNON);
    }

    public static Cell draw(long seed, int users, Receiver receiver, RateModel rates) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double hertz = new double[] {20e6, 40e6, 100e6}[random.nextInt(3)];
        double budget = new double[] {Link.NO_BUDGET, 2 * users * DEVICE_WATTS, DEVICE_WATTS}[random.nextInt(3)];
        Link link = new Link(
                hertz, 1 << random.nextInt(5), 0.25, Units.dbmToWatts(-169 + Units.ratioToDb(hertz)), budget, rates);
        Channel channel = channel(random, users, receiver);
        List<Task> tasks = TestCells.mixed(
                        random, channel, random.nextInt(1, Math.min(users, 4) + 1), random.nextInt(4) == 0 ? 1 : 0)
                .tasks()
                .stream()
                .map(task -> new Task(
                        task.id(),
                        task.userIds(),
                        task.curve(),
                        8 * task.sampleBits(),
                        task.historicalSamples(),
                        task.safetyFactor()))
                .toList();
        double stockedShare = new double[] {0, 0, 0.5, 1}[random.nextInt(4)];
        double stock = 100 << random.nextInt(6);
        List<User> devices = TestCells.users(users).stream()
                .map(user -> new User(
                        user.id(),
                        DEVICE_WATTS,
                        0,
                        random.nextDouble() < stockedShare ? stock : Double.POSITIVE_INFINITY))
                .toList();
        return new Cell(link, devices, channel, tasks);
    }

    private static Channel channel(Random random, int users, Receiver receiver) {
        double nearestDb = random.nextDouble(80, 120);
        double[][][] h = TestCells.rayleighVectors(
                random, users, random.nextInt(2, 9), -nearestDb - random.nextDouble(25), -nearestDb);
        for (int twin = 1; random.nextInt(4) == 0 && twin < users; twin++) {
            h[0][twin] = h[0][0];
            h[1][twin] = h[1][0];
        }
        int oddity = random.nextInt(8);
        if (receiver != Receiver.MRC) {
            return receiver.of(h[0], h[1]);
        }
        double[][] gains = TestCells.matrixOf(Channel.maximalRatio(h[0], h[1]));
        for (int k = 0; k < users; k++) {
            for (int l = 0; l < users; l++) {
                double rounded = Units.dbToRatio(5 * Math.rint(Units.ratioToDb(gains[k][l]) / 5));
                gains[k][l] = oddity == 0 && l > k ? 0 : oddity < 3 ? rounded : gains[k][l];
            }
        }
        return Channel.ofGains(gains);
    }

    /** Gives some users a {@code minSamples}, and keeps the cell feasible. */
    public static Cell withMinSamples(Cell cell, long seed) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        double share = Math.min(DEVICE_WATTS, cell.link().totalPowerWatts() / cell.userCount());
        Evaluation witness = Evaluation.of(
                cell, random.doubles(cell.userCount(), 0.01 * share, share).toArray());
        double boundedShare = random.nextDouble();
        List<User> users = new ArrayList<>();
        for (User user : cell.users()) {
            double least = Math.floor(witness.userSamples(users.size()) * Math.pow(random.nextDouble(), 2));
            users.add(user.withSampleBounds(random.nextDouble() < boundedShare ? least : 0, user.maxSamples()));
        }
        return new Cell(cell.link(), users, cell.channel(), cell.tasks());
    }

    /** The same devices and tasks, with Rayleigh fading on four antennas about each user's gain. */
    public static Cell faded(Cell cell, long seed, int snapshots, Receiver receiver) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return cell.withChannel(Channel.ofSnapshots(IntStream.range(0, snapshots)
                .mapToObj(snapshot -> {
                    double[][][] h = TestCells.rayleighVectors(random, cell.userCount(), 4, -6, -6);
                    for (int user = 0; user < cell.userCount(); user++) {
                        Kernels.scale(Math.sqrt(cell.channel().directGain(user)), h[0][user], h[0][user]);
                        Kernels.scale(Math.sqrt(cell.channel().directGain(user)), h[1][user], h[1][user]);
                    }
                    return receiver.of(h[0], h[1]);
                })
                .toList()));
    }

    /** The cell on one new draw of vectors with the same mean gains, and an estimate error from −30 to 0 dB. */
    public static Cell estimated(Cell cell, long seed, int snapshots, Receiver receiver) {
        Channel exact = faded(cell, seed, snapshots, receiver).channel();
        return cell.withChannel(exact.withEstimateErrorDb(-5 * Math.floorMod(seed, 7)));
    }

    /** The same cell once each gain has moved by a normal so many decibels. */
    public static Cell drifted(Cell cell, Random random, double db) {
        double[][] gains = TestCells.matrixOf(cell.channel());
        for (double[] row : gains) {
            Arrays.setAll(row, l -> row[l] * Units.dbToRatio(db * random.nextGaussian()));
        }
        return cell.withChannel(Channel.ofGains(gains));
    }
}
