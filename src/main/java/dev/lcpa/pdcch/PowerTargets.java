package dev.lcpa.pdcch;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets each device's course: first the targets in whole dB, then the best that the commands at hand can reach. */
final class PowerTargets {

    private PowerTargets() {}

    /** A device that goes up has at most {@code riseSlots} of the slots to do it in. */
    static List<Course> set(
            Evaluation ideal, List<Device> devices, FeedbackOptions options, int riseSlots, WorkBudget work) {
        ReachablePowers search = new ReachablePowers(ideal, work);
        TpcMode mode = options.mode();
        // No device sends above its cap, so a budget that covers all caps holds on any ramp.
        boolean ramped = mode == TpcMode.ACCUMULATED
                && devices.stream()
                                .mapToDouble(device -> Units.dbmToWatts(device.maxPowerDbm()))
                                .sum()
                        > PowerBudget.wattsOf(ideal.cell());
        IntPredicate isInTime = offset -> Ramp.slotsFor(offset) <= (offset > 0 ? riseSlots : options.maxSlots());
        @Nullable
        Integer[] targets = search.bestOffsetsDb(
                user -> wholeDecibels(devices.get(user), mode, ramped, offset -> true, neededDbm(ideal, user)));
        boolean allInTime = mode == TpcMode.ACCUMULATED
                && Arrays.stream(targets).allMatch(offset -> offset == null || isInTime.test(offset));
        @Nullable
        Integer[] reached = allInTime
                ? targets
                : search.bestOffsetsDb(user -> mode == TpcMode.ACCUMULATED
                        ? wholeDecibels(devices.get(user), mode, ramped, isInTime, neededDbm(ideal, user))
                        : absolute(devices.get(user)));
        return IntStream.range(0, devices.size())
                .mapToObj(user -> courseOf(devices.get(user), options, riseSlots, reached[user], targets[user]))
                .toList();
    }

    /** With an MCS table, any less than the ideal power may cost a user its MCS. Otherwise none is needed. */
    private static double neededDbm(Evaluation ideal, int user) {
        return ideal.mcs(user).isPresent() ? Units.wattsToDbm(ideal.powerWatts(user)) : Double.NEGATIVE_INFINITY;
    }

    /** What one absolute command reaches. */
    private static PowerGrid absolute(Device device) {
        short[] offsets = new short[TpcMode.FIELD_VALUES];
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
    private static PowerGrid wholeDecibels(
            Device device, TpcMode mode, boolean ramped, IntPredicate isInTime, double neededDbm) {
        double origin = device.originDbm(mode);
        int highest = (int) Math.floor(device.maxPowerDbm() - origin + Device.SAME_POWER_DB);
        highest += origin + highest < Math.min(neededDbm, device.maxPowerDbm()) - Device.SAME_POWER_DB ? 1 : 0;
        int lowest = Math.min(highest, (int) Math.ceil(device.minPowerDbm() - origin - Device.SAME_POWER_DB));
        short[] offsets = new short[highest - lowest + 1];
        int count = 0;
        for (int offset = lowest; offset <= highest; offset++) {
            if (isInTime.test(offset)) {
                offsets[count++] = (short) offset;
            }
        }
        if (count == 0) {
            int nearest = highest < 0 ? highest : lowest;
            while (!isInTime.test(nearest)) {
                nearest -= Integer.signum(nearest);
            }
            offsets[count++] = (short) nearest;
        }
        return new PowerGrid(origin, device.minPowerDbm(), device.maxPowerDbm(), Arrays.copyOf(offsets, count), ramped);
    }

    private static Course courseOf(
            Device device,
            FeedbackOptions options,
            int riseSlots,
            @Nullable Integer reached,
            @Nullable Integer target) {
        TpcMode mode = options.mode();
        Double targetDbm = target == null ? null : device.powerDbmAt(mode, target);
        if (reached == null && options.transport() == TpcTransport.GRANT) {
            return new Course(false, 0, device.limited(device.currentPowerDbm()), targetDbm);
        }
        int offset = reached == null ? offsetWithoutGrant(device, options, riseSlots, target) : reached;
        return new Course(reached != null, offset, device.powerDbmAt(mode, offset), targetDbm);
    }

    /**
     * A device without a grant stays put, as nearly as absolute commands can say so. But one that is only too far from
     * its target moves towards it, or no later request could schedule it either.
     */
    private static int offsetWithoutGrant(
            Device device, FeedbackOptions options, int riseSlots, @Nullable Integer target) {
        TpcMode mode = options.mode();
        if (mode == TpcMode.ABSOLUTE) {
            return mode.decibels(mode.nearestField(device.currentPowerDbm() - device.openLoopPowerDbm()));
        }
        return target == null ? 0 : Ramp.progress(target, target > 0 ? riseSlots : options.maxSlots());
    }
}
