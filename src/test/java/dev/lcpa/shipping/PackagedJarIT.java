package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarIT extends BlackBoxSuite {

    @TempDir
    static Path folder;

    private static JarProcess jar;
    private static String port;
    private static Caller caller;
    private static String firstMetrics;

    @BeforeAll
    static void start() throws Exception {
        jar = JarProcess.start(folder, ENVIRONMENT);
        port = jar.ports().get(0).toString();
        caller = new Caller("http://127.0.0.1:" + port, KEY);
        caller.awaitReadiness();
        firstMetrics = caller.get("/actuator/prometheus").body();
    }

    @AfterAll
    static void stop() {
        jar.close();
    }

    @Override
    Caller caller() {
        return caller;
    }

    @Override
    String log() throws Exception {
        return jar.log();
    }

    @Test
    void theWarmUpPassesTheKeyCheckAndLeavesNoTraceInTheMetrics() throws Exception {
        assertThat(log()).containsPattern("Warmed up with [1-9]");
        assertThat(firstMetrics).doesNotContain("/api/");
        assertThat(firstMetrics.lines().filter(line -> line.matches("lcpa_(solve|refusals)_.*")))
                .isNotEmpty()
                .allMatch(line -> line.matches(".* 0(\\.0)?"));
    }

    @Test
    void theImagesHealthCheckFollowsTheService() throws Exception {
        assertThat(Commands.run(Dockerfile.healthCheck(), folder, Map.of("SERVER_PORT", port)))
                .isZero();
        assertThat(Commands.run(Dockerfile.healthCheck(), folder, Map.of("SERVER_PORT", "no-port")))
                .isOne();
    }

    @Test
    void theImageAlsoHoldsTheController() throws Exception {
        List<String> help = List.of("java", "-jar", "lcpa-controller.jar", "--help");
        assertThat(Commands.outcomeOf(help, folder.resolve("app"), Map.of()).output())
                .startsWith("usage:");
    }

    @Test
    void theChartsTestPassesOnlyWithTheRightKey() throws Exception {
        Map<String, String> environment = CHART.environmentOf(CHART.testContainer());
        environment.putAll(Map.of("HOST", "127.0.0.1", "PROBE_PORT", port, "API_PORT", port));
        assertThat(Commands.run(CHART.testContainer().getCommand(), folder, environment))
                .isZero();
        environment.put("LCPA_API_KEYS", "other");
        assertThat(Commands.run(CHART.testContainer().getCommand(), folder, environment))
                .isOne();
    }

    @Test
    void theProbesPortServesNothingElse() throws Exception {
        Caller probes = new Caller("http://127.0.0.1:" + jar.ports().get(1), KEY);
        assertThat(probes.get(Caller.LIVENESS).statusCode()).isEqualTo(200);
        assertThat(probes.get("/actuator/prometheus").statusCode()).isEqualTo(404);
        assertThat(probes.post("allocations", Caller.example("paper-four-users"))
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void theChartsSettingsDrawNoWarning() throws Exception {
        assertThat(log()).doesNotContain("SettingsReview");
    }
}
