package dev.lcpa.pdcch;

import static dev.lcpa.pdcch.Ladder.OFF;

import dev.lcpa.cell.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets each device's course: first the targets in whole dB, then the best that the commands at hand can reach. */
final class Courses {

    private Courses() {}

    static List<Course> set(Evaluation ideal, List<Device> devices, FeedbackOptions options, Effort effort) {
        SearchSpace space = new SearchSpace(ideal);
        TpcMode mode = options.mode();
        @Nullable Integer[] targets = bestOffsets(space, devices, device -> Ladder.unlimited(device, mode), effort);
        boolean withinReach = mode == TpcMode.ACCUMULATED
                && Arrays.stream(targets)
                        .allMatch(offset -> offset == null || Ramp.slotsFor(offset) <= options.maxSlots());
        @Nullable
        Integer[] reached = withinReach
                ? targets
                : bestOffsets(space, devices, device -> Ladder.reachable(device, options), effort);
        return IntStream.range(0, devices.size())
                .mapToObj(user -> courseOf(devices.get(user), options, reached[user], targets[user]))
                .toList();
    }

    /** By user; null for no grant. */
    private static @Nullable Integer[] bestOffsets(
            SearchSpace space, List<Device> devices, Function<Device, Ladder> ladderOf, Effort effort) {
        Ladder[] ladders =
                Arrays.stream(space.users).mapToObj(devices::get).map(ladderOf).toArray(Ladder[]::new);
        int[] rungs = ReachablePowers.choose(space, ladders, effort);
        @Nullable Integer[] offsets = new Integer[devices.size()];
        for (int sender = 0; sender < rungs.length; sender++) {
            if (rungs[sender] != OFF) {
                offsets[space.users[sender]] = ladders[sender].offsetDb(rungs[sender]);
            }
        }
        return offsets;
    }

    private static Course courseOf(
            Device device, FeedbackOptions options, @Nullable Integer reached, @Nullable Integer target) {
        TpcMode mode = options.mode();
        int offset = reached == null ? offsetWithoutGrant(device, options, target) : reached;
        return new Course(
                reached != null,
                offset,
                device.powerDbmAt(mode, offset),
                target == null ? null : device.powerDbmAt(mode, target));
    }

    /**
     * A device without a grant stays put, as nearly as absolute commands can say so. But one that is only too far from
     * its target moves towards it, or no later request could schedule it either.
     */
    private static int offsetWithoutGrant(Device device, FeedbackOptions options, @Nullable Integer target) {
        TpcMode mode = options.mode();
        if (mode == TpcMode.ABSOLUTE) {
            return mode.decibels(mode.nearestField(device.currentPowerDbm() - device.openLoopPowerDbm()));
        }
        return target == null ? 0 : Ramp.progress(target, options.maxSlots());
    }
}
