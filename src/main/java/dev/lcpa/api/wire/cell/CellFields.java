package dev.lcpa.api.wire.cell;

import dev.lcpa.wire.task.TaskDefinition;
import dev.lcpa.wire.task.TaskList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request that describes a cell. {@link CellRules} checks it, and {@link CellMapper} builds the cell. */
public interface CellFields extends TaskList {

    String USERS = "The devices, in the order of the channel's rows.";

    LinkFields link();

    List<UserFields> users();

    /** Of a checked request: null only if the users have reports. */
    @Nullable
    ChannelFields channel();

    @Override
    List<TaskFields> tasks();

    /** Whether any task has a target. */
    default boolean hasTargets() {
        return tasks() != null && TaskDefinition.hasTargets(tasks());
    }

    /** Whether the route puts several users on the same blocks at once. */
    default boolean hasLayers() {
        return users() != null && users().size() > 1;
    }

    /** Whether the answer's powers may sit on the thresholds of a table. With reports, the devices send at their caps. */
    default boolean needsAMargin() {
        return channel() != null;
    }

    /** Whether the users' reports may stand in for the channel. */
    default boolean takesReports() {
        return false;
    }

    /** Of a checked request: the users' snapshots or reported SNRs, all together. */
    default long fadeCount() {
        ChannelFields channel = channel();
        return channel != null
                ? (long) channel.states().size() * users().size()
                : users().stream()
                        .mapToLong(user -> Objects.requireNonNull(user.report()).snrDb().length)
                        .sum();
    }

    /** Of a checked request. */
    default long boundedUserCount() {
        return users().stream()
                .filter(user -> user.minSamples() != null || user.maxSamples() != null)
                .count();
    }
}
