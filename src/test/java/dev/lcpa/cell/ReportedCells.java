package dev.lcpa.cell;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded cells of devices that are known by their reports, from 0 to 25 dB on the whole band, in four tasks. */
public final class ReportedCells {

    public enum Bounds {
        LEAST,
        MOST,
        BOTH
    }

    private static final int TASKS = 4;
    /** About what one block carries in the cell's minute. */
    private static final double SAMPLES_A_BLOCK = 220;

    private ReportedCells() {}

    /** The floors take about a quarter of the cell, and the users hold about three times what it carries. */
    public static Cell bounded(long seed, int count, int blocks, Bounds bounds) {
        SplittableRandom random = new SplittableRandom(seed);
        Link link = new Link(360e3 * blocks, 60, 0.25, 1, Link.NO_BUDGET, McsTable.of(NrTable.QAM256, 2.5), blocks);
        double equalShare = SAMPLES_A_BLOCK * blocks / count;
        List<User> users = TestCells.users(count).stream()
                .map(user -> user.withMaxPowerWatts(0.2)
                        .withSampleBounds(
                                bounds == Bounds.MOST ? 0 : random.nextDouble(0.1, 0.4) * equalShare,
                                bounds == Bounds.LEAST
                                        ? Double.POSITIVE_INFINITY
                                        : random.nextDouble(1, 5) * equalShare))
                .toList();
        List<Report> reports = random.doubles(count, 0, 25)
                .mapToObj(db -> Report.of(blocks, db))
                .toList();
        List<Task> tasks = IntStream.range(0, TASKS)
                .mapToObj(task -> new Task(
                        "task-" + task,
                        TestCells.ids(IntStream.iterate(task, user -> user < count, user -> user + TASKS)
                                .toArray()),
                        Curve.of(4 + task, 0.7),
                        96_000,
                        100,
                        1))
                .toList();
        return new Cell(link, users, Channel.ofReports(reports, link, users), tasks);
    }
}
