package dev.lcpa.controller.loop;

import dev.lcpa.cell.Report;
import dev.lcpa.controller.station.SliceId;
import dev.lcpa.controller.station.Station;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Plays a script, a step whenever it has nothing else to say, and keeps the minimums as a station would. */
final class ScriptedStation implements Station {
    final Deque<Runnable> script = new ArrayDeque<>();
    final List<String> commands = new ArrayList<>();
    final Map<Integer, Integer> minimumsBySd = new HashMap<>();
    int highestSum;
    boolean connected = true;
    Predicate<String> refuses = command -> false;
    long nanos;

    private final Deque<Event> events = new ArrayDeque<>();

    void say(Event event) {
        events.add(event);
    }

    int minimum(int sd) {
        return minimumsBySd.getOrDefault(sd, 0);
    }

    @Override
    public Event next(Duration patience) {
        if (events.isEmpty() && !script.isEmpty()) {
            script.remove().run();
        }
        nanos += events.isEmpty() ? patience.toNanos() : 0;
        return events.poll();
    }

    @Override
    public boolean hasReportWaiting() {
        return events.stream().anyMatch(Report.class::isInstance);
    }

    @Override
    public void wake() {}

    @Override
    public boolean isConnected() {
        return connected;
    }

    @Override
    public void setMinimum(SliceId slice, int percent) {
        String command = slice.sd() + "=" + percent;
        commands.add(command);
        if (!refuses.test(command)) {
            minimumsBySd.put(slice.sd(), percent);
            highestSum = Math.max(
                    highestSum,
                    minimumsBySd.values().stream().mapToInt(Integer::intValue).sum());
        }
        say(new Reply(!refuses.test(command)));
    }

    @Override
    public void close() {
        connected = false;
    }
}
