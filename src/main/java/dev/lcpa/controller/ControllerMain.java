package dev.lcpa.controller;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.controller.loop.Controller;
import dev.lcpa.controller.loop.QuotaSource;
import dev.lcpa.controller.loop.ServiceQuotas;
import dev.lcpa.controller.loop.SharedUpload;
import dev.lcpa.controller.loop.StateFile;
import dev.lcpa.controller.output.Log;
import dev.lcpa.controller.output.Outlet;
import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.output.UploadState;
import dev.lcpa.controller.settings.Settings;
import dev.lcpa.controller.settings.SettingsFile;
import dev.lcpa.controller.station.OcuduStation;
import dev.lcpa.controller.station.OwnClock;
import dev.lcpa.controller.station.Station;
import dev.lcpa.wire.BearerKeys;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** The command. docs/controller.md lists its exit statuses. */
final class ControllerMain {

    private static final String USAGE = "usage: java -jar lcpa-controller.jar [--dry-run] SETTINGS.json";

    private static final int BLOCKS_NOT_BACK = 1;
    private static final int NOT_STARTED = 2;
    private static final int TARGETS_NOT_MET = 3;

    private static final class NotStartedException extends Exception {
        private static final long serialVersionUID = 1L;

        NotStartedException(String reason) {
            super(reason);
        }
    }

    private final Outputs outputs;
    private final CompletableFuture<Integer> exitStatus;

    private ControllerMain(Outputs outputs, CompletableFuture<Integer> exitStatus) {
        this.outputs = outputs;
        this.exitStatus = exitStatus;
    }

    public static void main(String[] arguments) throws InterruptedException {
        // The validator would announce its version.
        System.setProperty("org.jboss.logging.provider", "jdk");
        LogManager.getLogManager().reset();
        Outlet out = new Outlet(System.out);
        Outlet err = new Outlet(System.err);
        Log log = new Log(out, err);
        CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
        int status = BLOCKS_NOT_BACK;
        try {
            status = new ControllerMain(Outputs.to(log), exitStatus).run(new ArrayList<>(List.of(arguments)));
        } catch (NotStartedException | SettingsFile.BadSettingsException | StateFile.BadStateException refusal) {
            log.fail(String.valueOf(refusal.getMessage()));
            status = NOT_STARTED;
        } catch (RuntimeException | Error fault) {
            log.fail(ExceptionUtils.getStackTrace(fault));
        } finally {
            out.drain();
            err.drain();
            exitStatus.complete(status);
        }
        System.exit(status);
    }

    private int run(List<String> words)
            throws NotStartedException, SettingsFile.BadSettingsException, StateFile.BadStateException,
                    InterruptedException {
        boolean dryRun = words.remove("--dry-run");
        if (words.equals(List.of("--help"))) {
            outputs.log().say(USAGE);
            return 0;
        }
        if (words.size() != 1 || words.get(0).startsWith("--")) {
            throw new NotStartedException(USAGE);
        }
        SettingsFile file = new SettingsFile(Path.of(words.get(0)));
        Settings settings = file.settings();
        QuotaSource source = sourceOf(settings);
        BearerKeys keys = keysOf(settings);
        WebPort port = open("/port", settings.host(), settings.port());
        WebPort metricsPort = open("/metricsPort", settings.metricsHost(), settings.metricsPort());
        String stateName =
                requireNonNullElse(settings.stateFile(), FilenameUtils.getBaseName(words.get(0)) + ".state.json");
        SharedUpload upload = new SharedUpload(settings, dryRun ? null : new StateFile(Path.of(stateName)), outputs);
        outputs.metrics().watch(upload::status);
        try (Station station = settings.gnb() == null
                ? new OwnClock(() -> file.settings().reportPeriodSeconds(), System::nanoTime)
                : new OcuduStation(URI.create(settings.gnb()), dryRun, outputs)) {
            Controller controller = new Controller(file, upload, station, source, System::nanoTime, outputs);
            // On SIGTERM or an interrupt from the keyboard, the JVM waits in this hook until the blocks are given back.
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                controller.stop();
                Runtime.getRuntime().halt(exitStatus.join());
            }));
            if (port != null) {
                port.serve(Routes.ofEverything(upload, station, controller::isAlive, outputs.metrics(), keys));
                outputs.log().say("listening on port " + port.port() + " of " + settings.host());
            }
            if (metricsPort != null) {
                metricsPort.serve(Routes.ofMetrics(outputs.metrics()));
            }
            if (!controller.run()) {
                return BLOCKS_NOT_BACK;
            }
        }
        UploadState end = upload.status().state();
        return port == null && (end == UploadState.OUT_OF_REACH || end == UploadState.STALLED) ? TARGETS_NOT_MET : 0;
    }

    private static QuotaSource sourceOf(Settings settings) throws NotStartedException {
        if (settings.service() == null) {
            return QuotaSource.LOCAL;
        }
        String key = StringUtils.stripToNull(System.getenv("LCPA_API_KEY"));
        if (key != null && !StringUtils.isAsciiPrintable(key)) {
            throw new NotStartedException("LCPA_API_KEY holds characters that no key has.");
        }
        return new ServiceQuotas(settings.service(), key);
    }

    private static BearerKeys keysOf(Settings settings) throws NotStartedException {
        String given = settings.port() == null ? null : System.getenv("LCPA_API_KEYS");
        InetAddress host = new InetSocketAddress(settings.host(), 0).getAddress();
        if (settings.port() != null && given == null && host != null && !host.isLoopbackAddress()) {
            throw new NotStartedException(
                    "/host is not a loopback address, so its callers need a key. Set LCPA_API_KEYS, such as to the output of 'openssl rand -hex 32'.");
        }
        try {
            return new BearerKeys(given == null ? null : List.of(given.split(",", -1)));
        } catch (IllegalArgumentException bad) {
            throw new NotStartedException(String.valueOf(bad.getMessage()));
        }
    }

    private @Nullable WebPort open(String pointer, String host, @Nullable Integer port) throws NotStartedException {
        try {
            return port == null ? null : new WebPort(new InetSocketAddress(host, port), outputs.log());
        } catch (IOException taken) {
            throw new NotStartedException(
                    "%s cannot be opened on %s: %s.".formatted(pointer, host, Log.causeOf(taken)));
        }
    }
}
