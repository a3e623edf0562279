package dev.lcpa.api.route.schedule;

import dev.lcpa.api.wire.solver.SolveFields;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request for schedules, which {@link ScheduleRules} checks. */
public interface FrameFields extends SolveFields {

    String SHARING =
            "time: each user gets the whole band in turn. band: the users of a pattern lie side by side, which needs link.resourceBlocks. Default band where the link has those, and otherwise time.";

    String MOST_AT_ONCE = "must be at least 1; it is the most users that send at once";
    String SLOTS = "Rounds the shares to this many equal slots. By default they are not rounded.";
    String USERS_PER_SLOT = "The most users in a pattern, for the grants that a slot can carry. Default any number.";
    String NOT_ROUNDED = "must be at least 1; leave it out for shares that are not rounded";
    String ANY_NUMBER = "must be at least 1; leave it out for any number";

    @Nullable
    Integer maxLayers();

    @Nullable
    Integer slots();

    @Nullable
    Sharing sharing();

    @Nullable
    Integer maxUsersPerSlot();

    @Override
    default boolean hasLayers() {
        boolean takesTurns = Objects.equals(maxLayers(), 1) || Objects.equals(maxUsersPerSlot(), 1);
        return !takesTurns && SolveFields.super.hasLayers();
    }

    default Scheduler toScheduler() {
        return Scheduler.find(Objects.requireNonNullElse(solverOrDefaults().name(), Scheduler.AUTO.id()))
                .orElseThrow();
    }

    /** Of a checked request that has {@link #maxLayers}. */
    default Frame toFrame() {
        return new Frame(
                Objects.requireNonNull(maxLayers()),
                Objects.requireNonNullElse(slots(), 0),
                sharing(),
                Objects.requireNonNullElse(maxUsersPerSlot(), Frame.ANY_NUMBER));
    }
}
