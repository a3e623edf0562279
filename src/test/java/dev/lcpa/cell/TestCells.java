package dev.lcpa.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Seeded cells for tests and benchmarks. */
public final class TestCells {

    public static final Curve CNN = Curve.of(7.3, 0.69);
    public static final Curve SVM = Curve.of(5.2, 0.72);

    private TestCells() {}

    /** The paper's link: 180 kHz, noise of −87 dBm and a budget of 20 mW. */
    public static Link link(double seconds) {
        return new Link(180e3, seconds, 1, Units.dbmToWatts(-87), 0.02);
    }

    public static List<User> users(int count) {
        return IntStream.range(0, count).mapToObj(k -> User.of("ue-" + (k + 1))).toList();
    }

    public static List<String> ids(int... users) {
        return Arrays.stream(users).mapToObj(k -> "ue-" + (k + 1)).toList();
    }

    /** Rayleigh fading behind maximal ratio combining, as a matrix, with path losses drawn between two dB values. */
    public static double[][] rayleighGains(Random random, int users, int antennas, double lowDb, double highDb) {
        double[][][] vectors = rayleighVectors(random, users, antennas, lowDb, highDb);
        return matrixOf(Channel.maximalRatio(vectors[0], vectors[1]));
    }

    /** The real parts, then the imaginary parts. */
    public static double[][][] rayleighVectors(Random random, int users, int antennas, double lowDb, double highDb) {
        double[][][] vectors = new double[2][users][antennas];
        for (int k = 0; k < users; k++) {
            double deviation = Math.sqrt(Units.dbToRatio(lowDb + (highDb - lowDb) * random.nextDouble()) / 2);
            for (double[][] part : vectors) {
                Arrays.setAll(part[k], n -> deviation * random.nextGaussian());
            }
        }
        return vectors;
    }

    public static double[][] matrixOf(Channel channel) {
        double[][] gains = new double[channel.userCount()][];
        for (int k = 0; k < gains.length; k++) {
            gains[k] = channel.heardBy(k, 1);
            gains[k][k] = channel.directGain(k);
        }
        return gains;
    }

    /** Section VII-A: a fifth of the users feed the CNN, and the others the SVM. */
    public static Cell paper(long seed, int users, int antennas, double seconds) {
        return paper(Channel.ofGains(rayleighGains(new Random(seed), users, antennas, -100, -100)), seconds);
    }

    public static Cell paper(Channel channel, double seconds) {
        int users = channel.userCount();
        int split = Math.max(1, users / 5);
        List<Task> tasks = List.of(
                new Task("cnn", ids(IntStream.range(0, split).toArray()), CNN, 6276, 300, 1),
                new Task("svm", ids(IntStream.range(split, users).toArray()), SVM, 324, 200, 1.2));
        return new Cell(link(seconds), users(users), channel, tasks);
    }

    /** Path losses from −105 to −75 dB, and tasks of like difficulty that each take some users of the others. */
    public static Cell urban(long seed, int users, int antennas, int tasks, int shared) {
        Random random = new Random(seed);
        return mixed(random, Channel.ofGains(rayleighGains(random, users, antennas, -105, -75)), tasks, shared);
    }

    /** As {@link #urban}, with no interference, at any size. */
    public static Cell orthogonal(long seed, int users, int tasks, int shared) {
        Random random = new Random(seed);
        double[] gains = random.doubles(users, -87, -57).map(Units::dbToRatio).toArray();
        return mixed(random, Channel.ofDirectGains(gains), tasks, shared);
    }

    public static Cell mixed(Random random, Channel channel, int taskCount, int shared) {
        int users = channel.userCount();
        List<Integer> order = new ArrayList<>(IntStream.range(0, users).boxed().toList());
        Collections.shuffle(order, random);
        List<Task> tasks = new ArrayList<>();
        for (int m = 0; m < taskCount; m++) {
            TreeSet<Integer> group = new TreeSet<>(order.subList(m * users / taskCount, (m + 1) * users / taskCount));
            random.ints(shared, 0, users).forEach(group::add);
            tasks.add(new Task(
                    "task-" + (m + 1),
                    ids(group.stream().mapToInt(k -> k).toArray()),
                    Curve.of(random.nextDouble(4, 9), random.nextDouble(0.55, 0.75)),
                    new int[] {1024, 3000, 6276}[random.nextInt(3)],
                    new int[] {0, 100, 300}[random.nextInt(3)],
                    random.nextDouble(1, 1.3)));
        }
        return new Cell(link(5 << random.nextInt(3)), users(users), channel, tasks);
    }

    /** Gives some users caps and sample bounds, all of which hold at a random allocation, so the cell is feasible. */
    public static Cell bounded(Cell cell, long seed) {
        Random random = new Random(seed);
        double fairShare = cell.link().totalPowerWatts() / cell.userCount();
        Evaluation witness = Evaluation.of(
                cell,
                random.doubles(cell.userCount(), 0.1 * fairShare, fairShare).toArray());
        List<User> users = new ArrayList<>();
        for (int k = 0; k < cell.userCount(); k++) {
            double none = Double.POSITIVE_INFINITY;
            users.add(new User(
                    cell.users().get(k).id(),
                    random.nextDouble() < 0.5 ? witness.powerWatts(k) * random.nextDouble(1, 6) : none,
                    random.nextDouble() < 0.4 ? witness.userSamples(k) * random.nextDouble(0.1, 0.9) : 0,
                    random.nextDouble() < 0.3 ? witness.userSamples(k) * random.nextDouble(1, 2) : none));
        }
        return new Cell(cell.link(), users, cell.channel(), cell.tasks());
    }

    /** A base station's own table of nine entries, whose gaps to Shannon differ so much that some never pay. */
    public static McsTable unevenTable(Random random) {
        return McsTable.exact(IntStream.range(0, 9)
                .mapToObj(index -> {
                    double bits = random.nextDouble(0.15, 5.5);
                    return new McsTable.Entry(
                            index, Units.ratioToDb(Math.pow(2, bits) - 1) + random.nextDouble(1.5, 5), bits);
                })
                .toList());
    }

    public static Cell withUser(Cell cell, int user, UnaryOperator<User> change) {
        List<User> users = new ArrayList<>(cell.users());
        users.set(user, change.apply(users.get(user)));
        return new Cell(cell.link(), users, cell.channel(), cell.tasks());
    }

    public static Cell withCurve(Cell cell, int task, Curve curve) {
        List<Task> tasks = new ArrayList<>(cell.tasks());
        Task old = tasks.get(task);
        tasks.set(
                task,
                new Task(
                        old.id(), old.userIds(), curve, old.sampleBits(), old.historicalSamples(), old.safetyFactor()));
        return new Cell(cell.link(), cell.users(), cell.channel(), tasks);
    }
}
