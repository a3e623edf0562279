package dev.lcpa.pdcch;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What both ends of the loop agree on: where each device starts, where it finds its commands, and where it is to go. */
final class LoopPlan {

    final TpcMode mode;
    final DciFormat format;
    final List<Device> devices;
    final List<Course> courses;

    /** Empty if the commands travel in each device's grants. */
    final List<TpcAddress> addresses;

    /** The users of each RNTI, in ascending order. */
    final Map<Integer, List<Integer>> groups;

    /** Whether nobody goes up until every device that is beyond its cap has come off it. */
    final boolean holdsRises;

    LoopPlan(
            FeedbackOptions options,
            List<Device> devices,
            List<TpcAddress> addresses,
            List<Course> courses,
            boolean holdsRises) {
        mode = options.mode();
        format = options.format();
        this.devices = devices;
        this.addresses = addresses;
        this.courses = courses;
        this.holdsRises = holdsRises;
        groups = IntStream.range(0, addresses.size())
                .boxed()
                .collect(Collectors.groupingBy(user -> addresses.get(user).rnti(), TreeMap::new, Collectors.toList()));
    }

    boolean inGrants() {
        return addresses.isEmpty();
    }

    boolean isScheduled(int user) {
        return courses.get(user).scheduled();
    }

    List<Integer> usersOf(int rnti) {
        return groups.getOrDefault(rnti, List.of());
    }

    /** The steps down that a device still has to take, from this offset, before each lowers its power by a whole decibel. */
    int slotsAtCap(int user, int offsetDb) {
        Device device = devices.get(user);
        int stepsDown = offsetDb - courses.get(user).offsetDb();
        return isScheduled(user)
                ? Math.max(0, Math.min(stepsDown, device.stepsAboveCap(device.currentPowerDbm() + offsetDb)))
                : 0;
    }
}
