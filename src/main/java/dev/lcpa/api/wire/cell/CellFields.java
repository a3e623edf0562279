package dev.lcpa.api.wire.cell;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request that describes a cell. {@link CellRules} checks it, and {@link CellMapper} builds the cell. */
public interface CellFields {

    String USERS = "The devices, in the order of the channel's rows.";
    String TASKS = "The models to train.";
    String NOT_EMPTY = "must have at least one entry";

    LinkFields link();

    List<UserFields> users();

    /** Of a checked request: null only if the users have reports. */
    @Nullable
    ChannelFields channel();

    List<TaskFields> tasks();

    /** Whether any task has a target. */
    default boolean hasTargets() {
        return tasks() != null && tasks().stream().anyMatch(task -> task != null && task.targetError() != null);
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
