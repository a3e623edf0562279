package dev.lcpa.pdcch;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The part of a cell that the search for reachable powers works on: the users to whom the allocation gives power,
 * called senders and numbered from the strongest down. Gains are divided by the noise power.
 */
final class SearchSpace {

    final Cell cell;
    final int[] users;
    final double[] idealWatts;
    final double[] directGains;
    final double[] minRates;
    final double[] maxRates;
    final int[][] tasksOf;

    /** Row i holds what each sender hears of sender i. There are no rows where nobody interferes. */
    final double[][] crossGains;

    SearchSpace(Evaluation ideal) {
        cell = ideal.cell();
        users = IntStream.range(0, cell.userCount())
                .filter(user -> ideal.powerWatts(user) > 0 && cell.servesATask(user))
                .boxed()
                .sorted(Comparator.comparingDouble(user -> -ideal.powerWatts(user)))
                .mapToInt(user -> user)
                .toArray();
        Channel channel = cell.channel();
        double perNoise = 1 / cell.link().noisePowerWatts();
        idealWatts = Arrays.stream(users).mapToDouble(ideal::powerWatts).toArray();
        directGains = Arrays.stream(users)
                .mapToDouble(user -> channel.directGain(user) * perNoise)
                .toArray();
        minRates = Arrays.stream(users).mapToDouble(cell::minRate).toArray();
        maxRates = Arrays.stream(users).mapToDouble(cell::maxRate).toArray();
        int[][] tasksByUser = tasksByUser(cell);
        tasksOf = Arrays.stream(users).mapToObj(user -> tasksByUser[user]).toArray(int[][]::new);
        crossGains = new double[channel.hasInterference() ? users.length : 0][];
        Arrays.setAll(crossGains, sender -> {
            double[] caused = channel.causedBy(users[sender], perNoise);
            return Arrays.stream(users).mapToDouble(victim -> caused[victim]).toArray();
        });
    }

    private static int[][] tasksByUser(Cell cell) {
        int[] counts = new int[cell.userCount()];
        for (int task = 0; task < cell.taskCount(); task++) {
            for (int user : cell.members(task)) {
                counts[user]++;
            }
        }
        int[][] tasks = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int task = cell.taskCount() - 1; task >= 0; task--) {
            for (int user : cell.members(task)) {
                tasks[user][--counts[user]] = task;
            }
        }
        return tasks;
    }

    int senderCount() {
        return users.length;
    }

    boolean hasSampleBounds() {
        return Arrays.stream(minRates).anyMatch(rate -> rate > 0)
                || Arrays.stream(maxRates).anyMatch(Double::isFinite);
    }

    boolean interferes() {
        return crossGains.length > 0;
    }

    double logError(int task, double nats) {
        Task learner = cell.tasks().get(task);
        return learner.logWeightedError(learner.historicalSamples() + cell.taskSamplesPerNat(task) * nats);
    }
}
