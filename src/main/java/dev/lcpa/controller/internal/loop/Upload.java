package dev.lcpa.controller.internal.loop;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Task;
import dev.lcpa.controller.internal.Log;
import dev.lcpa.controller.internal.quota.QuotaSource;
import dev.lcpa.controller.internal.settings.Settings;
import dev.lcpa.controller.internal.settings.TaskSettings;
import dev.lcpa.controller.internal.station.DeviceReport;
import dev.lcpa.controller.internal.station.SliceId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The state of the upload: the time that is left, each task's samples, and the devices of the last report. */
final class Upload {
    private final Log log;
    private final Map<String, Double> samples = new HashMap<>();
    private Settings settings;
    private Map<Integer, SliceId> slicesByRnti = Map.of();
    private Map<Integer, Double> bitsByMcs = Map.of();
    private List<Task> tasks = List.of();
    private Map<Integer, Device> devices = Map.of();
    private Set<Integer> unplaced = Set.of();
    private Set<Integer> missing = Set.of();
    private boolean warnedOfTheTable;

    /** In whole nanoseconds, so that the periods add up to the duration exactly. */
    private long elapsedNanos;

    Upload(Settings settings, Log log) {
        this.settings = settings;
        this.log = log;
        adopt(settings);
    }

    /** A task keeps its count, unless its {@code historicalSamples} has changed: that is then the true count now. */
    void adopt(Settings fresh) {
        Map<String, Double> histories = tasks.stream().collect(Collectors.toMap(Task::id, Task::historicalSamples));
        settings = fresh;
        tasks = fresh.tasks().stream().map(TaskSettings::toTask).toList();
        samples.keySet().retainAll(tasks.stream().map(Task::id).toList());
        for (Task task : tasks) {
            if (!Double.valueOf(task.historicalSamples()).equals(histories.get(task.id()))) {
                samples.put(task.id(), task.historicalSamples());
            }
        }
        slicesByRnti = fresh.slicesByRnti();
        bitsByMcs = fresh.mcsTable().entries().stream()
                .collect(Collectors.toMap(McsTable.Entry::index, McsTable.Entry::bitsPerHertz));
        warnedOfTheTable = false;
    }

    void record(List<DeviceReport> reports) {
        double seconds = Math.min(settings.reportPeriodSeconds(), secondsLeft());
        elapsedNanos += Math.round(1e9 * settings.reportPeriodSeconds());
        Map<Integer, Device> present = new LinkedHashMap<>();
        Map<Integer, Double> bits = new HashMap<>();
        for (DeviceReport report : reports) {
            Device device = devices.getOrDefault(report.rnti(), new Device());
            device.record(report, bitsPerSymbolOf(report), settings);
            present.put(report.rnti(), device);
            bits.put(report.rnti(), report.bitsPerSecond() * seconds);
        }
        devices = present;
        for (TaskSettings task : settings.tasks()) {
            double delivered = task.rntis().stream()
                    .mapToDouble(rnti -> bits.getOrDefault(rnti, 0.0))
                    .sum();
            samples.merge(task.id(), delivered / task.sampleBits(), Double::sum);
        }
        unplaced = warnOfNew(
                unplaced,
                devices.keySet(),
                slicesByRnti.keySet(),
                "is in no task, so its bits are not counted. If it is one of yours, add it to that task's rntis");
        missing = warnOfNew(
                missing,
                slicesByRnti.keySet(),
                devices.keySet(),
                "is in a task, but the station does not report it. A device that attaches again gets a new RNTI");
    }

    private @Nullable Double bitsPerSymbolOf(DeviceReport report) {
        Double bits = bitsByMcs.get(report.mcs());
        if (bits == null && report.decoded() > 0 && !warnedOfTheTable) {
            log.warn(
                    "the station reports MCS %s, which link.mcs does not have, so those grants are not measured. Give the station's own table."
                            .formatted(report.mcs()));
            warnedOfTheTable = true;
        }
        return bits;
    }

    /** Returns the RNTIs that are among the first and not the second, and warns of those that were not so before. */
    private Set<Integer> warnOfNew(Set<Integer> before, Set<Integer> first, Set<Integer> second, String complaint) {
        Set<Integer> now = new TreeSet<>(first);
        now.removeAll(second);
        now.stream()
                .filter(rnti -> !before.contains(rnti))
                .forEach(rnti -> log.warn("RNTI %d (0x%x) %s.".formatted(rnti, rnti, complaint)));
        return now;
    }

    double secondsLeft() {
        double left = settings.link().durationSeconds() - elapsedNanos / 1e9;
        return left < 1e-3 * settings.reportPeriodSeconds() ? 0 : left;
    }

    int unplacedCount() {
        return unplaced.size();
    }

    /** With their samples so far, and only the devices that can be planned for. */
    List<Task> tasks() {
        return IntStream.range(0, tasks.size())
                .mapToObj(m -> {
                    Task task = tasks.get(m);
                    return new Task(
                            task.id(),
                            settings.tasks().get(m).rntis().stream()
                                    .filter(this::isSender)
                                    .map(String::valueOf)
                                    .toList(),
                            task.curve(),
                            task.sampleBits(),
                            samples.getOrDefault(task.id(), 0.0),
                            task.safetyFactor());
                })
                .toList();
    }

    private boolean isSender(int rnti) {
        Device device = devices.get(rnti);
        return device != null && device.hasData() && device.isMeasured();
    }

    List<QuotaSource.Sender> senders() {
        List<QuotaSource.Sender> senders = new ArrayList<>();
        slicesByRnti.forEach((rnti, slice) -> {
            if (isSender(rnti)) {
                senders.add(new QuotaSource.Sender(
                        rnti.toString(),
                        Objects.requireNonNull(devices.get(rnti)).toReport(),
                        slice.name()));
            }
        });
        return senders;
    }

    /** For each slice with a device that has data: its share of the blocks that were granted in the last period. */
    Map<SliceId, Double> sharesOfBusySlices() {
        double total = devices.values().stream().mapToDouble(Device::blocks).sum();
        Map<SliceId, Double> shares = new LinkedHashMap<>();
        Set<SliceId> busy = new HashSet<>();
        slicesByRnti.forEach((rnti, slice) -> {
            Device device = devices.get(rnti);
            if (device != null) {
                shares.merge(slice, total > 0 ? device.blocks() / total : 0, Double::sum);
                if (device.hasData()) {
                    busy.add(slice);
                }
            }
        });
        shares.keySet().retainAll(busy);
        return shares;
    }
}
