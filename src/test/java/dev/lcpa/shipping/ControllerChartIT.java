package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.awaitility.Awaitility.await;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PersistentVolumeClaim;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The controller as the chart and Compose start it. */
class ControllerChartIT {

    private static final Chart CHART = Chart.render(Chart.WITH_CONTROLLER);
    private static final Deployment DEPLOYMENT = own(Deployment.class);
    private static final PodSpec POD = DEPLOYMENT.getSpec().getTemplate().getSpec();

    @TempDir
    Path folder;

    private static <T extends HasMetadata> T own(Class<T> kind) {
        return CHART.all(kind).stream()
                .filter(manifest -> manifest.getMetadata().getName().equals("edge-lcpa-controller"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void itIsOneReplicaWithItsOwnLabelsAVolumeAndTimeToGiveTheBlocksBack() {
        Map<String, String> labels =
                DEPLOYMENT.getSpec().getTemplate().getMetadata().getLabels();

        assertThat(DEPLOYMENT.getSpec().getReplicas()).isEqualTo(1);
        assertThat(DEPLOYMENT.getSpec().getStrategy().getType()).isEqualTo("Recreate");
        assertThat(POD.getTerminationGracePeriodSeconds()).isGreaterThan(20);
        assertThat(labels)
                .containsEntry("team", "radio")
                .containsEntry("app.kubernetes.io/component", "controller")
                .containsAllEntriesOf(own(Service.class).getSpec().getSelector())
                .containsAllEntriesOf(
                        own(NetworkPolicy.class).getSpec().getPodSelector().getMatchLabels());
        assertThat(own(Service.class).getMetadata().getLabels())
                .containsAllEntriesOf(
                        own(ServiceMonitor.class).getSpec().getSelector().getMatchLabels());
        assertThat(POD.getVolumes().get(1).getPersistentVolumeClaim().getClaimName())
                .isEqualTo(own(PersistentVolumeClaim.class).getMetadata().getName());
    }

    @ParameterizedTest
    @CsvSource({"controller.settings.port=1, settings.port itself", "auth.enabled=false, needs a key"})
    void aWrongValueIsNamed(String value, String words) {
        assertThatException()
                .isThrownBy(() -> Chart.render(
                        "controller.enabled=true",
                        "controller.settings.reportPeriodSeconds=1",
                        "controller.settings.tasks[0].id=a",
                        value))
                .withMessageContaining(words);
    }

    @Test
    void theChartsCommandAndSettingsStartAControllerThatPassesItsProbes() throws Exception {
        Container container = POD.getContainers().get(0);
        String settings = own(ConfigMap.class).getData().get("settings.json");

        runs(
                container.getCommand(),
                settings,
                CHART.environmentOf(container),
                port -> List.of(
                        "curl",
                        "-sf",
                        "http://127.0.0.1:" + port
                                + container.getLivenessProbe().getHttpGet().getPath()));
    }

    @Test
    void composesCommandAndSettingsStartAControllerThatPassesItsHealthCheck() throws Exception {
        JsonNode service = JsonMapper.shared()
                .valueToTree(new Yaml().load(Files.readString(Path.of("docker-compose.yml"))))
                .at("/services/controller");

        runs(
                service.get("entrypoint").valueStream().map(JsonNode::asString).toList(),
                Files.readString(Path.of("examples/controller/compose.json")),
                Map.of("LCPA_API_KEYS", "secret"),
                port -> service.at("/healthcheck/test")
                        .valueStream()
                        .skip(1)
                        .map(word -> word.asString().replace("8090", port))
                        .toList());
    }

    /** With the container's paths under the folder, and its port on loopback. */
    private void runs(
            List<String> command,
            String settings,
            Map<String, String> environment,
            Function<String, List<String>> probe)
            throws Exception {
        String port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = String.valueOf(free.getLocalPort());
        }
        Path file = folder.resolve(Path.of(command.get(command.size() - 1)).getFileName());
        Files.writeString(
                file,
                settings.replace("8090", port)
                        .replace("0.0.0.0", "127.0.0.1")
                        .replace("/var/lib/lcpa", folder.toString()));
        Files.copy(Path.of("target/lcpa-controller.jar"), folder.resolve("lcpa-controller.jar"));
        List<String> here = command.stream()
                .map(word -> word.replace("/etc/lcpa", folder.toString()))
                .toList();
        Process controller = Commands.prepare(here, folder, environment)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            await().atMost(JarProcess.PATIENCE)
                    .until(() -> !controller.isAlive() || Commands.run(probe.apply(port), folder, Map.of()) == 0);
            assertThat(controller.isAlive())
                    .as(Files.readString(folder.resolve("log")))
                    .isTrue();
            assertThat(folder.resolve("state.json")).exists();
            controller.destroy();
            assertThat(controller.waitFor()).isZero();
            assertThat(Commands.run(probe.apply(port), folder, Map.of())).isNotZero();
        } finally {
            controller.destroyForcibly();
        }
    }
}
