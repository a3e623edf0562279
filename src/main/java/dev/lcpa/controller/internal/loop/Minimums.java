package dev.lcpa.controller.internal.loop;

import dev.lcpa.controller.internal.station.SliceId;
import dev.lcpa.controller.internal.station.Station;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The slices' minimums: those that are wanted, and those that the station has confirmed. It moves from one to the other a
 * command at a time, and raises none until all that must fall have fallen. A slice for which nothing was ever wanted is
 * never touched.
 */
final class Minimums {
    /** A slice's minimum before the first command, during one, after one that failed, and after a new connection. */
    private static final int UNKNOWN = -1;

    private record Command(SliceId slice, int percent) {}

    private final Station station;
    private final Map<SliceId, Integer> confirmed = new LinkedHashMap<>();

    /** The slices that may hold a minimum of ours. */
    private final Set<SliceId> claimed = new HashSet<>();

    /** Those whose command was refused. They wait for the next {@link #apply}. */
    private final Set<SliceId> refused = new HashSet<>();

    private Map<SliceId, Integer> wanted = Map.of();
    private @Nullable Command underWay;

    Minimums(Station station) {
        this.station = station;
    }

    /** Takes these in place of the last, if one differs by the least change, or a slice starts or stops having any. */
    void want(Map<SliceId, Integer> percents, int leastChange) {
        Map<SliceId, Integer> positive = new LinkedHashMap<>(percents);
        positive.values().removeIf(percent -> percent == 0);
        if (!positive.keySet().equals(wanted.keySet())
                || positive.entrySet().stream()
                        .anyMatch(slice -> Math.abs(slice.getValue() - wanted(slice.getKey())) >= leastChange)) {
            wanted = positive;
        }
    }

    void release() {
        wanted = Map.of();
    }

    /** Takes back what was given to slices other than these. */
    void keepOnly(Collection<SliceId> slices) {
        wanted = new LinkedHashMap<>(wanted);
        wanted.keySet().retainAll(slices);
    }

    int wanted(SliceId slice) {
        return wanted.getOrDefault(slice, 0);
    }

    /** It is 0 where it is not known. */
    int inForce(SliceId slice) {
        return Math.max(0, confirmed.getOrDefault(slice, 0));
    }

    boolean areReleased() {
        return claimed.isEmpty();
    }

    /** Starts the commands that lead to the wanted minimums. Each reply then starts the next. */
    void apply() throws InterruptedException {
        refused.clear();
        sendNext();
    }

    /** Follows a new connection, or a reply. */
    void on(Station.@Nullable Event event) throws InterruptedException {
        Command command = underWay;
        if (event instanceof Station.Connected) {
            underWay = null;
            confirmed.clear();
            apply();
        } else if (event instanceof Station.Reply reply && command != null) {
            underWay = null;
            if (!reply.confirms()) {
                refused.add(command.slice());
            } else {
                confirmed.put(command.slice(), command.percent());
                if (command.percent() == 0) {
                    claimed.remove(command.slice());
                }
            }
            sendNext();
        }
    }

    private void sendNext() throws InterruptedException {
        Command next = underWay == null && station.isConnected() ? next() : null;
        if (next != null) {
            underWay = next;
            confirmed.put(next.slice(), UNKNOWN);
            if (next.percent() > 0) {
                claimed.add(next.slice());
            }
            station.setMinimum(next.slice(), next.percent());
        }
    }

    /** An unknown minimum may be high, so it goes to 0 before any is raised. */
    private @Nullable Command next() {
        Set<SliceId> slices = new LinkedHashSet<>(wanted.keySet());
        slices.addAll(claimed);
        boolean blocked = false;
        for (SliceId slice : slices) {
            int now = confirmed.getOrDefault(slice, UNKNOWN);
            if (now == UNKNOWN || now > wanted(slice)) {
                if (!refused.contains(slice)) {
                    return new Command(slice, now == UNKNOWN ? 0 : wanted(slice));
                }
                blocked = true;
            }
        }
        return blocked
                ? null
                : slices.stream()
                        .filter(slice -> inForce(slice) < wanted(slice))
                        .map(slice -> new Command(slice, wanted(slice)))
                        .findFirst()
                        .orElse(null);
    }
}
