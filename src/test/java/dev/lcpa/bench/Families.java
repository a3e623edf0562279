package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.TestCells;
import java.util.Random;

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
            case "crowded" -> TestCells.urban(seed, users, Math.max(4, 2 * users / 5), 2, 0);
            case "single" -> TestCells.urban(seed, users, antennas, users, 0);
            case "direct" -> TestCells.paper(hardened(new Random(seed), users), 5);
            case "spread" -> TestCells.orthogonal(seed, users, tasks, 0);
            case "shared" -> TestCells.orthogonal(seed, users, tasks, users / 30);
            default -> throw new IllegalArgumentException("no family is named " + name);
        };
    }

    /** The paper's Section VI: 100 antennas at −100 dB leave gains within about a tenth of their mean. */
    private static Channel hardened(Random random, int users) {
        return Channel.ofDirectGains(random.doubles(users)
                .map(unused -> 1e-8 * (1 + 0.1 * random.nextGaussian()))
                .toArray());
    }
}
