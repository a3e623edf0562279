package dev.lcpa.pdcch;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.pdcch.internal.dci.TpcTable;
import dev.lcpa.pdcch.internal.grid.PowerGrid;
import dev.lcpa.pdcch.internal.grid.ReachablePowers;
import dev.lcpa.pdcch.internal.loop.PowerLimits;
import dev.lcpa.pdcch.internal.loop.Ramp;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets each device's course: first the targets in whole dB, then the best that the commands at hand can reach. */
final class PowerTargets {

    private PowerTargets() {}

    static List<Course> set(Evaluation ideal, List<Device> devices, FeedbackOptions options, WorkBudget work) {
        ReachablePowers search = new ReachablePowers(ideal, work);
        TpcMode mode = options.mode();
        @Nullable
        Integer[] targets = search.bestOffsetsDb(
                user -> wholeDecibels(devices.get(user), mode, FeedbackOptions.NO_SLOT_LIMIT, neededDbm(ideal, user)));
        boolean withinReach = mode == TpcMode.ACCUMULATED
                && Arrays.stream(targets)
                        .allMatch(offset -> offset == null || Ramp.slotsFor(offset) <= options.maxSlots());
        @Nullable
        Integer[] reached = withinReach
                ? targets
                : search.bestOffsetsDb(user -> reachable(devices.get(user), options, neededDbm(ideal, user)));
        return IntStream.range(0, devices.size())
                .mapToObj(user -> courseOf(devices.get(user), options, reached[user], targets[user]))
                .toList();
    }

    /** With an MCS table, any less than the ideal power may cost a user its MCS. Otherwise none is needed. */
    private static double neededDbm(Evaluation ideal, int user) {
        return ideal.mcs(user).isPresent() ? Units.wattsToDbm(ideal.powerWatts(user)) : Double.NEGATIVE_INFINITY;
    }

    /** What the commands of these options reach. */
    private static PowerGrid reachable(Device device, FeedbackOptions options, double neededDbm) {
        if (options.mode() == TpcMode.ACCUMULATED) {
            return wholeDecibels(device, TpcMode.ACCUMULATED, options.maxSlots(), neededDbm);
        }
        short[] offsets = new short[TpcTable.FIELD_VALUES];
        for (int field = 0; field < offsets.length; field++) {
            offsets[field] = (short) TpcMode.ABSOLUTE.decibels(field);
        }
        return new PowerGrid(device.openLoopPowerDbm(), device.minPowerDbm(), device.maxPowerDbm(), offsets, false);
    }

    /**
     * The grid stays inside the device's limits, since one that is driven into a limit hides by how much. Only where the
     * needed power lies in the last part of a decibel under the cap does it go one step further. A device that starts
     * outside its limits and cannot get in has one power, the nearest.
     */
    private static PowerGrid wholeDecibels(Device device, TpcMode mode, int slots, double neededDbm) {
        double origin = device.originDbm(mode);
        int highest = (int) Math.floor(device.maxPowerDbm() - origin + PowerLimits.ROUNDING_DB);
        highest += origin + highest < Math.min(neededDbm, device.maxPowerDbm()) - PowerLimits.ROUNDING_DB ? 1 : 0;
        int lowest = Math.min(highest, (int) Math.ceil(device.minPowerDbm() - origin - PowerLimits.ROUNDING_DB));
        short[] offsets = new short[highest - lowest + 1];
        int count = 0;
        for (int offset = lowest; offset <= highest; offset++) {
            if (Ramp.slotsFor(offset) <= slots) {
                offsets[count++] = (short) offset;
            }
        }
        if (count == 0) {
            offsets[count++] = (short) Ramp.progress(highest < 0 ? highest : lowest, slots);
        }
        return new PowerGrid(
                origin,
                device.minPowerDbm(),
                device.maxPowerDbm(),
                Arrays.copyOf(offsets, count),
                mode == TpcMode.ACCUMULATED);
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
            return mode.decibels(mode.table().nearestField(device.currentPowerDbm() - device.openLoopPowerDbm()));
        }
        return target == null ? 0 : Ramp.progress(target, options.maxSlots());
    }
}
