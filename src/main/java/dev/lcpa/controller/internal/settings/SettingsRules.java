package dev.lcpa.controller.internal.settings;

import dev.lcpa.api.http.body.RequestRules;
import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.controller.internal.station.SliceId;
import dev.lcpa.schedule.Quotas;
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
final class SettingsRules implements RequestRules<Settings> {
    private static final String NO_POWERS =
            "does not apply, since the reports give the SNRs and the station sets the powers; leave it out";

    private final @Nullable Settings running;

    /** For a reload, with the settings that are in force. */
    SettingsRules(@Nullable Settings running) {
        this.running = running;
    }

    @Override
    public void check(Settings settings, Violations violations) {
        checkAddress(settings.gnb(), "ws", "/gnb", "ws://127.0.0.1:8001", violations);
        checkAddress(settings.service(), "http", "/service", "http://127.0.0.1:8080", violations);
        if (settings.link() != null) {
            checkLink(settings.link(), violations);
        }
        if (settings.tasks() != null) {
            checkTasks(settings, violations);
        }
        if (running != null) {
            Map<String, Function<Settings, @Nullable Object>> fixed = new TreeMap<>(Map.of(
                    "/gnb", Settings::gnb,
                    "/service", Settings::service,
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

    private static void checkLink(LinkFields link, Violations violations) {
        if (link.resourceBlocks() == null) {
            violations.add("/link/resourceBlocks", "is required; 20 MHz at 30 kHz has 51, for example");
        }
        if (link.mcs() == null) {
            violations.add("/link/mcs", "is required, and must be the station's own table");
        } else {
            link.mcs().check("/link/mcs", violations);
        }
        if (link.totalPowerDbm() != null || link.totalPowerWatts() != null) {
            violations.add(link.totalPowerDbm() != null ? "/link/totalPowerDbm" : "/link/totalPowerWatts", NO_POWERS);
        }
    }

    private static void checkTasks(Settings settings, Violations violations) {
        Set<String> ids = new HashSet<>();
        Set<SliceId> slices = new HashSet<>();
        Map<Integer, SliceId> sliceOfRnti = new HashMap<>();
        for (int m = 0; m < settings.tasks().size(); m++) {
            TaskSettings task = settings.tasks().get(m);
            String pointer = "/tasks/" + m;
            if (task == null) {
                continue;
            }
            if (task.id() != null && !ids.add(task.id())) {
                violations.add(pointer + "/id", "repeats the id of an earlier task; ids must be unique");
            }
            if (task.curve() != null) {
                task.curve().check(pointer + "/curve", TaskSettings.CURVES, violations);
            }
            if (task.slice() != null) {
                slices.add(task.slice());
                checkSlice(task, settings.testCell(), sliceOfRnti, pointer, violations);
            }
        }
        if (slices.size() > Quotas.MOST_SLICES) {
            violations.add("/tasks", "must be in at most 100 slices, since a quota is a whole percentage");
        } else if (slices.size() * (long) settings.minPercent() > settings.bandPercent()) {
            violations.add(
                    "/minPercent",
                    "must be at most %s, since %s slices share %s%% of the band"
                            .formatted(
                                    settings.bandPercent() / Math.max(1, slices.size()),
                                    slices.size(),
                                    settings.bandPercent()));
        }
    }

    private static void checkSlice(
            TaskSettings task,
            boolean testCell,
            Map<Integer, SliceId> sliceOfRnti,
            String pointer,
            Violations violations) {
        if (Integer.valueOf(0).equals(task.slice().sst()) && !testCell) {
            violations.add(
                    pointer + "/slice/sst",
                    "is 0, the slice that carries the cell's signalling; only on a cell that has no real devices, set testCell to true");
        }
        Set<Integer> own = new HashSet<>();
        for (int i = 0; task.rntis() != null && i < task.rntis().size(); i++) {
            Integer rnti = task.rntis().get(i);
            if (rnti != null && !own.add(rnti)) {
                violations.add(pointer + "/rntis/" + i, "names " + rnti + " a second time");
            } else if (rnti != null
                    && !sliceOfRnti.computeIfAbsent(rnti, first -> task.slice()).equals(task.slice())) {
                violations.add(
                        pointer + "/rntis/" + i,
                        "is also in an earlier task with another slice; the reports do not tell one device's slices apart");
            }
        }
    }
}
