package dev.lcpa.controller.loop;

import dev.lcpa.cell.Names;
import dev.lcpa.controller.output.Warnings;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.station.Station;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The devices of one report, beside those that the tasks name.
 *
 * @param unplaced the RNTIs that are in no task
 * @param missing those of the tasks that the report lacks
 */
record Devices(Map<Integer, Double> bitsPerSecondByRnti, Set<Integer> unplaced, Set<Integer> missing) {

    static Devices of(Station.Report report, Settings settings) {
        Set<Integer> missing = new TreeSet<>();
        settings.tasks().forEach(task -> missing.addAll(task.rntis()));
        Set<Integer> unplaced = new TreeSet<>(report.bitsPerSecond().keySet());
        unplaced.removeAll(missing);
        missing.removeAll(report.bitsPerSecond().keySet());
        return new Devices(report.bitsPerSecond(), unplaced, missing);
    }

    boolean has(int rnti) {
        return bitsPerSecondByRnti.containsKey(rnti);
    }

    double bitsPerSecond(List<Integer> rntis) {
        return rntis.stream()
                .mapToDouble(rnti -> bitsPerSecondByRnti.getOrDefault(rnti, 0.0))
                .sum();
    }

    List<Integer> unknownSenders() {
        return unplaced.stream()
                .filter(rnti -> bitsPerSecond(List.of(rnti)) > 0)
                .toList();
    }

    void warn(Warnings warnings) {
        String others = unplaced.isEmpty() ? "" : " These are in no task: " + Names.firstFew(named(unplaced)) + ".";
        warnings.about(
                named(missing),
                "rntis-missing",
                "the station does not report RNTI %s. A device that attaches again gets a new one, so mend its task's rntis, or let a trainer send the counts."
                        + others);
    }

    private static List<String> named(Set<Integer> rntis) {
        return rntis.stream().map(rnti -> "%s (0x%x)".formatted(rnti, rnti)).toList();
    }
}
