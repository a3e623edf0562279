package dev.lcpa.api.route;

import dev.lcpa.api.wire.cell.CellFields;
import dev.lcpa.api.wire.cell.ChannelFields;
import dev.lcpa.api.wire.solver.SolveFields;
import dev.lcpa.cell.Receiver;
import dev.lcpa.ops.Lane;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.solver.Solver;

/** Chooses a call's lane by the work that it may take. */
public final class Lanes {

    private static final int MOST_QUICK_USERS = 10_000;

    private static final int MOST_QUICK_QUOTA_TASKS = 32;

    /** In gains read for each step of a solve: that of 512 users with interference. */
    private static final double MOST_QUICK_WORK = 512 * 512;

    private Lanes() {}

    public static Lane of(Solver solver) {
        return solver.capabilities().slow() ? Lane.LONG : Lane.QUICK;
    }

    /** A heavy cell is a long job whatever its solver. */
    public static Lane of(SolveFields request) {
        return ofCell(request) == Lane.LONG
                ? Lane.LONG
                : of(request.solverOrDefaults().toSolver());
    }

    public static Lane ofSchedule(CellFields cell, ScheduleSize size, Scheduler scheduler) {
        return size.isSlow(scheduler) ? Lane.LONG : ofCell(cell);
    }

    public static Lane ofQuotas(int tasks) {
        return tasks > MOST_QUICK_QUOTA_TASKS ? Lane.LONG : Lane.QUICK;
    }

    public static Lane ofCell(CellFields cell) {
        return cell.users().size() > MOST_QUICK_USERS || workOf(cell) > MOST_QUICK_WORK ? Lane.LONG : Lane.QUICK;
    }

    /** The dense systems have a row for each task and sample bound. Filters, and a table's least powers, are cubic. */
    private static double workOf(CellFields cell) {
        double users = cell.users().size();
        double rows = cell.tasks().size();
        ChannelFields channel = cell.channel();
        if (channel == null) {
            return Math.max(rows * rows * rows / 16, (double) cell.fadeCount());
        }
        double snapshots = channel.states().size();
        if (!channel.hasCrossGains() && snapshots == 1) {
            return rows * rows * rows / 16;
        }
        rows += (double) cell.boundedUserCount();
        double cubic = (channel.receiver() == Receiver.MMSE ? 1.0 / 8 : 0)
                + (cell.link().mcs() != null ? 1.0 / 64 : 0);
        // A search under fading takes about four times the steps.
        double repeats = snapshots == 1 ? 1 : 4 * snapshots;
        return repeats * Math.max(users * users, users * (rows * rows / 16 + cubic * users * users));
    }
}
