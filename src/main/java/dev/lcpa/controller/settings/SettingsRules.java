package dev.lcpa.controller.settings;

import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.TaskDefinition;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The checks of the settings that span their fields. */
public final class SettingsRules implements RequestRules<Settings> {
    private final @Nullable Settings running;

    /** For a reload, with the settings that are in force. */
    public SettingsRules(@Nullable Settings running) {
        this.running = running;
    }

    @Override
    public void check(Settings settings, Violations violations) {
        checkAddress(settings.gnb(), "ws", "/gnb", "ws://127.0.0.1:8001", violations);
        checkAddress(settings.service(), "http", "/service", "http://127.0.0.1:8080", violations);
        checkStation(settings, violations);
        if (settings.tasks() != null && !settings.tasks().isEmpty()) {
            checkTasks(settings, violations);
        }
        if (running != null) {
            Map<String, Function<Settings, @Nullable Object>> fixed = new TreeMap<>(Map.of(
                    "/gnb", Settings::gnb,
                    "/service", Settings::service,
                    "/port", Settings::port,
                    "/host", Settings::host,
                    "/stateFile", Settings::stateFile,
                    "/metricsPort", Settings::metricsPort,
                    "/metricsHost", Settings::metricsHost));
            fixed.forEach((pointer, field) -> {
                if (!Objects.equals(field.apply(settings), field.apply(running))) {
                    violations.add(pointer, "cannot change while the controller runs; restart it");
                }
            });
        }
    }

    /** The scheme may also have an s at its end, for TLS. */
    private static void checkAddress(
            @Nullable String address, String scheme, String pointer, String example, Violations violations) {
        if (address != null && !isAddress(address, scheme)) {
            violations.add(pointer, "must be an address such as " + example + ", with no user, query or fragment");
        }
    }

    private static boolean isAddress(String address, String scheme) {
        try {
            URI uri = new URI(address);
            return (scheme.equals(uri.getScheme()) || (scheme + "s").equals(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getPort() <= 65_535
                    && uri.getUserInfo() == null
                    && uri.getQuery() == null
                    && uri.getFragment() == null;
        } catch (URISyntaxException unreadable) {
            return false;
        }
    }

    private static void checkStation(Settings settings, Violations violations) {
        if (settings.gnb() != null && settings.link().resourceBlocks() == null) {
            violations.add("/link/resourceBlocks", "is required with gnb; 20 MHz at 30 kHz has 51, for example");
        }
        if (settings.gnb() == null && settings.port() == null && !violations.has("/port")) {
            violations.add("/gnb", "is required, or in its place port, on which the trainers say what has arrived");
        } else if (settings.gnb() == null && settings.link().resourceBlocks() != null && !violations.has("/gnb")) {
            violations.add(
                    "/link/resourceBlocks", "applies only with gnb; give that, or leave this out for a plain uplink");
        }
    }

    private static void checkTasks(Settings settings, Violations violations) {
        TaskDefinition.check(settings.tasks(), "/tasks", TaskSettings.CURVES, violations);
        if (settings.link().durationSeconds() == null && !settings.hasTargets()) {
            violations.add("/link/durationSeconds", "is required, or in its place a targetError for a task");
        }
        Map<Integer, String> sliceOfRnti = new HashMap<>();
        Set<String> slices = new HashSet<>();
        for (int m = 0; m < settings.tasks().size(); m++) {
            TaskSettings task = settings.tasks().get(m);
            if (task != null) {
                slices.add(task.sliceName());
                checkTask(task, settings, "/tasks/" + m, violations);
                checkRntis(task, sliceOfRnti, "/tasks/" + m + "/rntis/", violations);
            }
        }
        settings.common().checkRoom(settings.link().resourceBlocks(), slices.size(), "/tasks", violations);
    }

    private static void checkTask(TaskSettings task, Settings settings, String pointer, Violations violations) {
        if (task.slice() == null && settings.gnb() != null) {
            violations.add(pointer + "/slice", "is required with gnb");
        } else if (task.slice() != null
                && Integer.valueOf(0).equals(task.slice().sst())
                && !settings.testCell()) {
            violations.add(
                    pointer + "/slice/sst",
                    "is 0, the slice that carries the cell's signalling; only on a cell that has no real devices, set testCell to true");
        }
        if (task.curve() == null && settings.port() == null) {
            violations.add(pointer + "/curve", "is required, since there is no port on which a trainer could send one");
        }
        if (!task.rntis().isEmpty() && task.sampleBits() == null) {
            violations.add(pointer + "/sampleBits", "is required with rntis, to count samples from the station's bits");
        }
        if (!task.rntis().isEmpty() && settings.gnb() == null && settings.port() != null && !violations.has("/gnb")) {
            violations.add(pointer + "/rntis", "applies only with gnb");
        }
    }

    private static void checkRntis(
            TaskSettings task, Map<Integer, String> sliceOfRnti, String pointer, Violations violations) {
        Set<Integer> own = new HashSet<>();
        for (int i = 0; i < task.rntis().size(); i++) {
            Integer rnti = task.rntis().get(i);
            if (rnti != null && !own.add(rnti)) {
                violations.add(pointer + i, "names " + rnti + " a second time");
            } else if (rnti != null
                    && !Objects.equals(
                            sliceOfRnti.computeIfAbsent(rnti, first -> task.sliceName()), task.sliceName())) {
                violations.add(
                        pointer + i,
                        "is also in an earlier task with another slice; the reports do not tell one device's slices apart");
            }
        }
    }
}
