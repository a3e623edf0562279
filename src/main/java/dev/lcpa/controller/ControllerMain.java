package dev.lcpa.controller;

import dev.lcpa.controller.internal.Log;
import dev.lcpa.controller.internal.Metrics;
import dev.lcpa.controller.internal.loop.Controller;
import dev.lcpa.controller.internal.ocudu.OcuduStation;
import dev.lcpa.controller.internal.quota.LocalQuotas;
import dev.lcpa.controller.internal.quota.QuotaSource;
import dev.lcpa.controller.internal.quota.ServiceQuotas;
import dev.lcpa.controller.internal.settings.Settings;
import dev.lcpa.controller.internal.settings.SettingsFile;
import dev.lcpa.controller.internal.station.Station;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import org.apache.commons.lang3.StringUtils;

/** The command. It ends with 0 if the blocks were given back, 1 if that is not sure, and 2 if it could not start. */
final class ControllerMain {
    private static final String USAGE = "usage: java -jar lcpa-controller.jar [--dry-run] SETTINGS.json";
    private static final String KEY_VARIABLE = "LCPA_API_KEY";
    private static final int NOT_STARTED = 2;

    private ControllerMain() {}

    public static void main(String[] arguments) throws InterruptedException {
        // The validator would announce its version.
        System.setProperty("org.jboss.logging.provider", "jdk");
        LogManager.getLogManager().reset();
        Log log = new Log(System.out, System.err);
        List<String> words = new ArrayList<>(List.of(arguments));
        boolean dryRun = words.remove("--dry-run");
        if (words.equals(List.of("--help"))) {
            log.say(USAGE);
        } else if (words.size() != 1 || words.get(0).startsWith("--")) {
            log.fail(USAGE);
            System.exit(NOT_STARTED);
        } else {
            System.exit(run(Path.of(words.get(0)), dryRun, log));
        }
    }

    private static int run(Path path, boolean dryRun, Log log) throws InterruptedException {
        Metrics metrics = new Metrics();
        SettingsFile file;
        try {
            file = new SettingsFile(path);
        } catch (SettingsFile.BadSettingsException bad) {
            log.fail(String.valueOf(bad.getMessage()));
            return NOT_STARTED;
        }
        Settings settings = file.settings();
        String key = StringUtils.stripToNull(System.getenv(KEY_VARIABLE));
        if (key != null && settings.service() != null && !StringUtils.isAsciiPrintable(key)) {
            log.fail(KEY_VARIABLE + " holds characters that no key has.");
            return NOT_STARTED;
        }
        if (settings.metricsPort() != null) {
            try {
                metrics.serve(new InetSocketAddress(settings.metricsHost(), settings.metricsPort()));
            } catch (IOException taken) {
                log.fail("/metricsPort cannot be opened on %s: %s."
                        .formatted(settings.metricsHost(), Log.causeOf(taken)));
                return NOT_STARTED;
            }
        }
        QuotaSource source =
                settings.service() == null ? new LocalQuotas() : new ServiceQuotas(settings.service(), key);
        try (Station station = new OcuduStation(URI.create(settings.gnb()), dryRun, log, metrics)) {
            return runUntilDone(new Controller(file, station, source, dryRun, System::nanoTime, log, metrics));
        }
    }

    /** On SIGTERM or an interrupt from the keyboard, the JVM waits in its hook until the blocks are given back. */
    private static int runUntilDone(Controller controller) throws InterruptedException {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            controller.stop();
            Runtime.getRuntime().halt(status.join());
        }));
        try {
            status.complete(controller.run() ? 0 : 1);
        } finally {
            status.complete(1);
        }
        return status.join();
    }
}
