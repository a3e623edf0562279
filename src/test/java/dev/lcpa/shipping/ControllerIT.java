package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lcpa.controller.TestSettings;
import dev.lcpa.learning.Catalogue;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The controller's jar, in a small heap, against a stand-in for the station. */
class ControllerIT {
    private static final Path JAR = Path.of("target/lcpa-controller.jar").toAbsolutePath();

    @TempDir
    Path folder;

    private StandInGnb gnb;
    private Process controller;

    @BeforeEach
    void startTheStation() throws Exception {
        gnb = new StandInGnb();
    }

    @AfterEach
    void stopBoth() throws Exception {
        if (controller != null) {
            controller.destroyForcibly().waitFor();
        }
        gnb.close();
    }

    private void start(List<String> options, String... changes) throws IOException {
        Path settings = TestSettings.write(
                folder,
                Stream.concat(Stream.of("/gnb", "\"ws://127.0.0.1:" + gnb.getPort() + "\""), Arrays.stream(changes))
                        .toArray(String[]::new));
        List<String> command = new ArrayList<>(List.of("java", "-Xmx48m", "-jar", JAR.toString(), settings.toString()));
        command.addAll(options);
        controller = Commands.prepare(command, folder, Map.of())
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(JarProcess.PATIENCE).until(condition);
    }

    private int exitStatus() {
        until(() -> !controller.isAlive());
        return controller.exitValue();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    @Test
    void itSetsQuotasAgainAfterARestartAndGivesThemBackOnSigterm() throws Exception {
        start(List.of());
        until(() -> gnb.subscriptions.get() == 1);
        gnb.report();
        until(() -> gnb.sum() > 0
                && log().contains("quota %s%% | svm".formatted(gnb.minimumsBySd.get(1)))
                && log().contains("quota %s%%\n".formatted(gnb.minimumsBySd.get(2))));
        Map<Integer, Integer> before = Map.copyOf(gnb.minimumsBySd);
        gnb.hangUp();
        until(() -> gnb.subscriptions.get() == 2 && gnb.minimumsBySd.equals(before));
        controller.destroy();

        assertThat(exitStatus()).isZero();
        assertThat(gnb.sum()).isZero();
        assertThat(gnb.highestSum.get()).isLessThanOrEqualTo(100);
    }

    @Test
    void badFramesAreCountedAndAFloodOfReportsLosesNone() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        start(List.of(), "/metricsPort", String.valueOf(port), "/link/durationSeconds", "6000");
        until(() -> gnb.subscriptions.get() == 1);
        gnb.broadcast("{\"du\": {}}");
        gnb.broadcast(new byte[] {1});
        gnb.broadcast("{\"cells\": [");
        gnb.broadcast(" ".repeat(60 << 20));
        IntStream.range(0, 5000).forEach(i -> gnb.report());
        Callable<String> metrics = () -> new String(
                URI.create("http://127.0.0.1:" + port + "/metrics")
                        .toURL()
                        .openStream()
                        .readAllBytes(),
                StandardCharsets.UTF_8);
        until(() -> metrics.call().contains("lcpa_controller_reports_total 5000.0"));

        assertThat(metrics.call())
                .contains(
                        "skipped_frames_total{cause=\"unknown\"} 2.0",
                        "skipped_frames_total{cause=\"malformed\"} 1.0",
                        "skipped_frames_total{cause=\"huge\"} 1.0",
                        "time_left_seconds 1000.0",
                        "task_samples{task=\"cnn\"} 41766.66");
        assertThat(gnb.subscriptions.get()).isEqualTo(1);
        assertThat(log()).contains("warning: the station sends frames that are malformed");
    }

    @Test
    void aDryRunPrintsItsCommandsAndSendsNone() throws Exception {
        start(
                List.of("--dry-run"),
                "/link/durationSeconds",
                "2",
                "/tasks/0/curve",
                "{\"name\": \"" + Catalogue.builtIn().entries().get(0).name() + "\"}");
        until(() -> gnb.subscriptions.get() == 1);
        gnb.report();
        until(() -> log().contains("1.00 s left"));
        gnb.report();

        assertThat(exitStatus()).isZero();
        assertThat(log())
                .containsPattern("would send .*\"min_prb_policy_ratio\":[1-9]")
                .doesNotContain("warning");
        assertThat(gnb.minimumsBySd).isEmpty();
        assertThat(folder).isDirectoryNotContaining("glob:**.state.json");
    }

    @Test
    void badSettingsStopTheStart() throws Exception {
        start(List.of(), "/tasks/1/slice/sst", "0", "/bandPercent", "250", "/holdSecond", "1");

        assertThat(exitStatus()).isEqualTo(2);
        assertThat(log())
                .contains("/tasks/1/slice/sst", "/bandPercent", "Did you mean holdSeconds?")
                .hasLineCount(1);
        assertThat(gnb.subscriptions.get()).isZero();
    }

    @Test
    void aKilledControllerGoesOnAndASecondOneIsRefusedMeanwhile() throws Exception {
        start(List.of());
        until(() -> gnb.subscriptions.get() == 1);
        gnb.report();
        until(() -> log().contains("599.00 s left") && gnb.sum() > 0);
        Commands.Outcome second =
                Commands.outcomeOf(List.of("java", "-jar", JAR.toString(), "settings.json"), folder, Map.of());
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.output()).contains("another controller is using this state");

        controller.destroyForcibly().waitFor();
        start(List.of());
        until(() -> gnb.subscriptions.get() == 2);
        gnb.report();
        until(() -> log().contains("598.00 s left"));
        controller.destroy();
        assertThat(exitStatus()).isZero();
        assertThat(gnb.sum()).isZero();
    }

    @Test
    void aPortBeyondLoopbackNeedsAKey() throws Exception {
        start(List.of(), "/port", "8090", "/host", "\"0.0.0.0\"");

        assertThat(exitStatus()).isEqualTo(2);
        assertThat(log()).contains("LCPA_API_KEYS");
    }

    @ParameterizedTest
    @CsvSource({"lcpa-controller.jar, (org/springframework|dev/lcpa/(api|ops))/.*", "lcpa.jar, .*dev/lcpa/controller/.+"
    })
    void neitherJarHoldsTheOtherProgram(String name, String foreign) throws IOException {
        try (ZipFile jar = new ZipFile("target/" + name)) {
            assertThat(jar.stream().map(ZipEntry::getName)).noneMatch(entry -> entry.matches(foreign));
        }
    }
}
