package dev.lcpa.api.route;

import dev.lcpa.api.wire.cell.CellFields;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.cell.Link;
import dev.lcpa.ops.Limits;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.simulation.Scenario;
import dev.lcpa.wire.Limit;
import java.util.Objects;

/**
 * What a schedule's work and memory depend on.
 *
 * @param fades the users' snapshots or reported SNRs, all together
 * @param rows the tasks and the users with sample bounds
 */
public record ScheduleSize(long users, long fades, long rows, int blocks, boolean budgeted, Frame frame) {
    /** A user's patterns, its column of the master, and its part of the answer. */
    private static final long BYTES_PER_USER = 900;

    /** With several layers: the steps of each pair, the cross gains, and the master's inverse. */
    private static final long BYTES_PER_PAIR = 100;

    private static final long BYTES_PER_SLOT = 24;

    /** On a shared band: a user's rate on one width, and its part of the hull. */
    private static final long BYTES_PER_WIDTH = 24;

    /** A grant in a pattern that the master keeps. */
    private static final long BYTES_PER_GRANT = 300;

    /** With more users that have sample bounds, no master has a row for each, and each ends one pattern of a packing. */
    private static final long MOST_ROWS = 600;

    private static final long BYTES_PER_PACKED_GRANT = 120;
    /** Where a slot limits its users: the knapsack's table. */
    private static final long MOST_TABLE_BYTES = 16_000_000;
    /** Where patterns are searched for: a user's modes. */
    private static final long BYTES_OF_MODES = 12_000;

    private static final int MOST_QUICK_USER_LAYERS = 128;
    private static final int MOST_QUICK_ROWS = 32;
    private static final int MOST_QUICK_ROWS_WITH_FEW_GRANTS = 12;
    private static final int MOST_QUICK_RATES = 500_000;

    public ScheduleSize {
        frame = frame.on(blocks);
    }

    public static ScheduleSize of(CellFields cell, Frame frame) {
        LinkFields link = cell.link();
        return new ScheduleSize(
                cell.users().size(),
                cell.fadeCount(),
                cell.tasks().size() + cell.boundedUserCount(),
                Objects.requireNonNullElse(link.resourceBlocks(), 0),
                link.totalPowerDbm() != null || link.totalPowerWatts() != null,
                frame);
    }

    public static ScheduleSize of(Scenario scenario, Frame frame) {
        return new ScheduleSize(
                scenario.userCount(),
                (long) scenario.userCount() * scenario.snapshots(),
                scenario.workloads().stream()
                        .mapToLong(workload -> 1L + workload.bounds().size())
                        .sum(),
                scenario.link().resourceBlocks(),
                scenario.link().totalPowerWatts() != Link.NO_BUDGET,
                frame);
    }

    /** Whether it may take tens of milliseconds, as any search for patterns on a shared band does. */
    public boolean isSlow(Scheduler scheduler) {
        if (frame.sharing() == Sharing.TIME) {
            return frame.maxLayers() > 1 && users * frame.maxLayers() > MOST_QUICK_USER_LAYERS;
        }
        return frame.maxLayers() > 1
                || budgeted
                || frame.slots() > 0
                || (frame.maxUsersPerSlot() < users && rows > MOST_QUICK_ROWS_WITH_FEW_GRANTS)
                || (scheduler == Scheduler.PROPORTIONAL_FAIR ? users : rows) > MOST_QUICK_ROWS
                || fades * blocks > MOST_QUICK_RATES;
    }

    /** Holds the schedule to its limits, and returns the heap that solving it takes, in bytes. */
    public long checkedBytes(Limits limits) {
        long bytes = BYTES_PER_USER * users + BYTES_PER_SLOT * frame.slots();
        if (frame.maxLayers() > 1) {
            limits.enforce(Limit.USERS_WITH_LAYERS, (double) users);
            bytes += BYTES_PER_PAIR * users * users;
        }
        if (frame.sharing() == Sharing.BAND) {
            limits.enforce(Limit.USERS_WITH_BAND, (double) users);
            limits.enforce(Limit.BAND_SIZE, (double) fades * blocks);
            bytes += users * (BYTES_PER_WIDTH * blocks + (budgeted || frame.maxLayers() > 1 ? BYTES_OF_MODES : 0));
            long inASlot = Math.min(Math.min(users, blocks), frame.maxUsersPerSlot());
            long kept = Math.min(rows, MOST_ROWS);
            bytes += Math.max(
                    kept * (Double.BYTES * kept + BYTES_PER_GRANT * inASlot), BYTES_PER_PACKED_GRANT * rows * inASlot);
            bytes += inASlot < Math.min(users, blocks)
                    ? Math.min(MOST_TABLE_BYTES, Double.BYTES * users * blocks * (inASlot + 1))
                    : 0;
        }
        return bytes;
    }
}
