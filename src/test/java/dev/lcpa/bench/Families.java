package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.User;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Cells by name: {@code family-users}, or {@code family-users-tasks}. */
final class Families {

    private Families() {}

    static Cell draw(String name, long seed) {
        String[] parts = name.split("-");
        int users = Integer.parseInt(parts[1]);
        int tasks = parts.length > 2 ? Integer.parseInt(parts[2]) : 4;
        int antennas = users <= 20 ? 20 : users <= 100 ? 100 : 128;
        return switch (parts[0]) {
            case "paper" -> TestCells.paper(seed, users, antennas, users <= 20 ? 20 : 5);
            case "urban" -> TestCells.urban(seed, users, users <= 100 ? 64 : 128, tasks, 0);
            case "bounded" -> TestCells.bounded(TestCells.urban(seed, users, 64, tasks, 1), seed);
            case "stocked" ->
                stocked(
                        users <= 100
                                ? TestCells.urban(seed, users, 8, tasks, 0)
                                : TestCells.orthogonal(seed, users, tasks, 0),
                        new Random(seed));
            case "crowded" -> TestCells.urban(seed, users, Math.max(4, 2 * users / 5), 2, 0);
            case "single" -> TestCells.urban(seed, users, antennas, users, 0);
            case "direct" -> TestCells.paper(hardened(new Random(seed), users), 5);
            case "spread" -> TestCells.orthogonal(seed, users, tasks, 0);
            case "shared" -> TestCells.orthogonal(seed, users, tasks, users / 30);
            default -> throw new IllegalArgumentException("no family is named " + name);
        };
    }

    /** Every user runs out of samples, at a mean rate of 4 to 40 nats over the number of users. */
    static Cell stocked(Cell cell, Random random) {
        List<User> users = IntStream.range(0, cell.userCount())
                .mapToObj(user -> cell.users()
                        .get(user)
                        .withSampleBounds(
                                0, random.nextDouble(4, 40) / cell.userCount() * cell.userSamplesPerNat(user)))
                .toList();
        return new Cell(cell.link(), users, cell.channel(), cell.tasks());
    }

    /** The paper's Section VI: 100 antennas at −100 dB leave gains within about a tenth of their mean. */
    private static Channel hardened(Random random, int users) {
        return Channel.ofDirectGains(random.doubles(users)
                .map(unused -> 1e-8 * (1 + 0.1 * random.nextGaussian()))
                .toArray());
    }
}
