package dev.lcpa.simulation;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import java.util.List;

/**
 * A {@link Task} that has a number of users of its own, in place of their ids.
 *
 * @param task its own users play no part
 * @param bounds those of its first users, in order; the rest have none
 */
public record Workload(Task task, int userCount, List<Bounds> bounds) {

    /** The samples that one user must and may send. */
    public record Bounds(double minSamples, double maxSamples) {}

    public Workload {
        bounds = List.copyOf(bounds);
        if (userCount < 1) {
            throw new IllegalArgumentException("a workload needs at least one user, but has " + userCount);
        }
    }

    /** An error rate with no target, whose users have no bounds. */
    public static Workload of(
            String id, int userCount, Curve curve, double sampleBits, double historicalSamples, double safetyFactor) {
        return new Workload(
                new Task(id, List.of(), curve, sampleBits, historicalSamples, safetyFactor), userCount, List.of());
    }

    public Workload withUserCount(int count) {
        return new Workload(task, count, bounds);
    }

    Workload withBounds(Bounds... first) {
        return new Workload(task, userCount, List.of(first));
    }

    User user(int position, String userId) {
        if (position >= bounds.size()) {
            return User.of(userId);
        }
        Bounds own = bounds.get(position);
        return User.of(userId).withSampleBounds(own.minSamples(), own.maxSamples());
    }

    Task toTask(List<User> users) {
        return task.withUsers(users.stream().map(User::id).toList(), task.sampleBits());
    }
}
