package dev.lcpa.simulation;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import java.util.List;

/**
 * A {@link Task} that has a number of users of its own, in place of their ids.
 *
 * @param bounds those of its first users, in order; the rest have none
 */
public record Workload(
        String id,
        int userCount,
        Curve curve,
        double sampleBits,
        double historicalSamples,
        double safetyFactor,
        List<Bounds> bounds) {

    /** The samples that one user must and may send. */
    public record Bounds(double minSamples, double maxSamples) {}

    public Workload {
        bounds = List.copyOf(bounds);
        if (userCount < 1) {
            throw new IllegalArgumentException("a workload needs at least one user, but has " + userCount);
        }
    }

    public Workload withUserCount(int count) {
        return new Workload(id, count, curve, sampleBits, historicalSamples, safetyFactor, bounds);
    }

    Workload withBounds(Bounds... first) {
        return new Workload(id, userCount, curve, sampleBits, historicalSamples, safetyFactor, List.of(first));
    }

    User user(int position, String userId) {
        if (position >= bounds.size()) {
            return User.of(userId);
        }
        Bounds own = bounds.get(position);
        return User.of(userId).withSampleBounds(own.minSamples(), own.maxSamples());
    }

    Task toTask(List<User> users) {
        return new Task(id, users.stream().map(User::id).toList(), curve, sampleBits, historicalSamples, safetyFactor);
    }
}
