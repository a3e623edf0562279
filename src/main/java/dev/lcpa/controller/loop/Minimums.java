package dev.lcpa.controller.loop;

import dev.lcpa.controller.station.SliceId;
import dev.lcpa.controller.station.Station;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The slices' minimums: those that are wanted, and those that the station has confirmed. It moves from one to the other a
 * command at a time, and raises none until all that must fall have fallen. On each connection it accounts for
 * every slice of the settings, and for every other that may hold a minimum of ours.
 */
final class Minimums {
    /** A slice's minimum before the first command, during one, after one that failed, and after a new connection. */
    private static final int UNKNOWN = -1;

    private record Command(SliceId slice, int percent) {}

    private final Station station;
    private final Consumer<List<SliceId>> keeper;
    private final Map<SliceId, Integer> confirmed = new HashMap<>();

    /** What the station last confirmed on this connection, which holds until it takes another command. */
    private final Map<SliceId, Integer> inForce = new HashMap<>();

    /** The slices that may hold a minimum of ours. */
    private final Set<SliceId> claimed;

    /** Those whose command was refused. They wait for the next {@link #apply}. */
    private final Set<SliceId> refused = new HashSet<>();

    private Map<SliceId, Integer> wanted = Map.of();
    private @Nullable Command underWay;

    /** The keeper hears of each change of the claimed slices, and of a new one before its command is sent. */
    Minimums(Station station, List<SliceId> claimed, Consumer<List<SliceId>> keeper) {
        this.station = station;
        this.claimed = new LinkedHashSet<>(claimed);
        this.keeper = keeper;
    }

    /** For every slice of the settings, with 0 for one that is to have none. */
    void want(Map<SliceId, Integer> percents) throws InterruptedException {
        if (!percents.equals(wanted)) {
            wanted = percents;
            apply();
        }
    }

    private int wanted(SliceId slice) {
        return wanted.getOrDefault(slice, 0);
    }

    /** It is 0 where it is not known. */
    int inForce(SliceId slice) {
        return inForce.getOrDefault(slice, 0);
    }

    boolean areReleased() {
        return claimed.isEmpty() && (underWay == null || !station.isConnected());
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
            inForce.clear();
            apply();
        } else if (event instanceof Station.Reply reply && command != null) {
            underWay = null;
            if (!reply.confirms()) {
                refused.add(command.slice());
            } else {
                confirmed.put(command.slice(), command.percent());
                inForce.put(command.slice(), command.percent());
                if (command.percent() == 0 && claimed.remove(command.slice())) {
                    keeper.accept(List.copyOf(claimed));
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
            if (next.percent() > 0 && claimed.add(next.slice())) {
                keeper.accept(List.copyOf(claimed));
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
