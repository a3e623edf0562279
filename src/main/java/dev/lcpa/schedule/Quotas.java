package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.LoneSender;
import dev.lcpa.cell.Names;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.QuotaPlanner.ModelledTask;
import dev.lcpa.quota.SlicedTask;
import dev.lcpa.quota.Uplink;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.scaled.FloorRefusals;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A first guess at each slice's percentage of the resource blocks, which is what 3GPP's RRMPolicyRatio sets. It promises
 * nothing, since the base station divides a slice in its own way. Once samples have arrived, ask {@link QuotaPlanner}.
 *
 * @param quotas in the order of the slices
 */
public record Quotas(List<Quota> quotas, List<Warning> warnings) {

    /** OCUDU serves one in so many of a slice's waiting devices in a slot, and at least one. */
    private static final int TURNS = 4;

    public record Quota(Slice slice, int percent) {}

    /** For a slice for each task, with the default part of the band and time limit. */
    public static Quotas of(Cell cell) {
        QuotaPlanner planner = new QuotaPlanner(Uplink.ofBlocks(cell.link().resourceBlocks()));
        return of(cell, Slice.byTask(cell), planner, Deadline.after(Deadline.DEFAULT_LIMIT));
    }

    /**
     * For these slices, within the planner's part of the band.
     *
     * @throws dev.lcpa.solver.InfeasibleBoundsException if no percentages could meet every {@code minSamples}
     * @throws IllegalArgumentException if a user is unknown or in two slices, or the slices cannot all have the least
     *     percentage
     */
    public static Quotas of(Cell posted, List<Slice> slices, QuotaPlanner planner, Deadline deadline) {
        Cell cell = posted.withFiltersPerPattern();
        int[] sliceOf = Slice.positionsOfUsers(cell, slices);
        int[] least = leastPercents(cell, slices, sliceOf, planner.uplink());
        double sliceBlocks = cell.link().resourceBlocks() * planner.uplink().bandPercent() / 100.0 / slices.size();
        double[] nats = Kernels.tabulate(
                sliceOf.length,
                user -> sliceOf[user] < 0
                        ? 0
                        : rateInTurns(
                                new LoneSender(cell, user),
                                slices.get(sliceOf[user]).userIds().size(),
                                sliceBlocks));
        List<ModelledTask> tasks = IntStream.range(0, cell.taskCount())
                .boxed()
                .flatMap(task -> inEachOfItsSlices(cell, task, slices, sliceOf, nats))
                .toList();
        Map<String, Integer> floors = new LinkedHashMap<>();
        slices.forEach(slice -> floors.put(slice.id(), least[floors.size()]));
        Map<String, Integer> percents = tasks.isEmpty()
                ? floors
                : planner.guess(tasks, floors, cell.link().durationSeconds(), deadline);
        return new Quotas(
                slices.stream()
                        .map(slice -> new Quota(slice, percents.getOrDefault(slice.id(), 0)))
                        .toList(),
                Names.sentence(
                                "No user of %s can be heard, so no quota can help. Check the users and their SNRs.",
                                cell.taskCount(),
                                task -> cell.tasks().get(task).id(),
                                task -> Arrays.stream(cell.members(task)).allMatch(user -> nats[user] == 0))
                        .map(detail -> new Warning("task-out-of-coverage", detail))
                        .stream()
                        .toList());
    }

    /** In nats. Link adaptation and retries get something through a grant that is too wide, so the best width counts. */
    private static double rateInTurns(LoneSender sender, int devices, double sliceBlocks) {
        int atOnce = Math.max(1, devices / TURNS);
        double width = sliceBlocks / atOnce;
        double best = Arrays.stream(sender.ratesByWidth((int) Math.max(1, width)))
                .max()
                .orElseThrow();
        return best * Math.min(1, width) * atOnce / devices;
    }

    /** A task whose users are in several slices asks the same of each. */
    private static Stream<ModelledTask> inEachOfItsSlices(
            Cell cell, int task, List<Slice> slices, int[] sliceOf, double[] nats) {
        int[] users = Arrays.stream(cell.members(task))
                .filter(user -> sliceOf[user] >= 0)
                .toArray();
        double perNat = cell.taskSamplesPerNat(task) / cell.link().durationSeconds();
        double rate =
                perNat * Arrays.stream(users).mapToDouble(user -> nats[user]).sum();
        double most = perNat * Arrays.stream(users).mapToDouble(cell::maxRate).sum();
        return Arrays.stream(users)
                .map(user -> sliceOf[user])
                .distinct()
                .mapToObj(slice -> new ModelledTask(
                        new SlicedTask(cell.tasks().get(task), slices.get(slice).id(), false), rate, most));
    }

    /** What each slice needs for its users' {@code minSamples} at the very least, which is if they sent side by side. */
    private static int[] leastPercents(Cell cell, List<Slice> slices, int[] sliceOf, Uplink uplink) {
        FloorRefusals refusals = new FloorRefusals(cell, false);
        refusals.refuse(
                user -> sliceOf[user] < 0 || !cell.servesATask(user),
                "a user in no task or no slice sends nothing. Add it to one, or drop its minSamples");
        int[] needs = IntStream.range(0, sliceOf.length)
                .map(user -> cell.minRate(user) > 0
                        ? percentFor(
                                cell, user, slices.get(sliceOf[user]).userIds().size())
                        : 0)
                .toArray();
        refusals.refuse(
                user -> needs[user] > uplink.bandPercent(),
                "no percentage of the band gives their slice enough. Lengthen the duration, split the slice, or lower minSamples");
        int[] least = new int[slices.size()];
        Arrays.fill(least, uplink.leastPercent());
        IntStream.range(0, needs.length)
                .filter(user -> needs[user] > 0)
                .forEach(user -> least[sliceOf[user]] = Math.max(least[sliceOf[user]], needs[user]));
        for (int task = 0; task < cell.taskCount(); task++) {
            if (cell.tasks().get(task).isUndecided()
                    && !cell.tasks().get(task).meetsItsTarget()
                    && Arrays.stream(needs).sum() == 0) {
                Arrays.stream(cell.members(task))
                        .filter(user -> sliceOf[user] >= 0)
                        .forEach(user -> least[sliceOf[user]] = uplink.equalPercent(least.length));
            }
        }
        int sum = Arrays.stream(least).sum();
        refusals.refuse(
                user -> sum > uplink.bandPercent(),
                "the slices would need %s%% of the band. Lengthen the duration, raise bandPercent, or lower minSamples or minPercent"
                        .formatted(sum));
        return least;
    }

    /** Over 100 if no percentage will do. */
    private static int percentFor(Cell cell, int user, int devices) {
        int bandBlocks = cell.link().resourceBlocks();
        double[] rates = new LoneSender(cell, user).ratesByWidth(bandBlocks / devices + 1);
        for (int blocks = 1; blocks <= bandBlocks; blocks++) {
            int narrow = blocks / devices;
            double rate = rates[narrow] + (double) (blocks % devices) / devices * (rates[narrow + 1] - rates[narrow]);
            if (rate >= cell.minRate(user)) {
                return (100 * blocks + bandBlocks - 1) / bandBlocks;
            }
        }
        return 101;
    }
}
