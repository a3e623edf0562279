package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.config.YamlMapFactoryBean;
import org.springframework.core.io.FileSystemResource;
import org.yaml.snakeyaml.Yaml;

class ChartIT {

    private static final Chart DEFAULTS = Chart.render();
    private static final Chart EVERYTHING = Chart.render(Chart.EVERYTHING_ON);

    static Stream<Named<Chart>> charts() {
        return Stream.of(Named.of("defaults", DEFAULTS), Named.of("everything on", EVERYTHING));
    }

    @Test
    void lintFindsNothingWithDefaultsOrWithEverythingOn() throws IOException {
        // This Helm's lint takes no values, so they become the defaults of a copy.
        YamlMapFactoryBean merged = new YamlMapFactoryBean();
        merged.setResources(
                new FileSystemResource(Chart.FOLDER.resolve("values.yaml")),
                new FileSystemResource(Chart.EVERYTHING_ON));
        Path copy = Chart.copy();
        Files.writeString(copy.resolve("values.yaml"), new Yaml().dump(merged.getObject()));

        for (Path folder : List.of(Chart.FOLDER, copy)) {
            LintResult result = new Helm(folder).lint().strict().call();
            assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
        }
    }

    @Test
    void theParserRefusesAMisspeltField() {
        assertThatException()
                .isThrownBy(() -> Chart.parse("{apiVersion: v1, kind: Pod, spec: {containers: [{imagee: x}]}}"))
                .withMessageContaining("imagee");
    }

    @Test
    void eachOptionBringsItsOwnManifests() {
        assertThat(kindsOf(DEFAULTS))
                .isEqualTo("Deployment HorizontalPodAutoscaler Pod PodDisruptionBudget Secret Service");
        assertThat(kindsOf(EVERYTHING))
                .isEqualTo("Deployment HorizontalPodAutoscaler Ingress NetworkPolicy Pod PodDisruptionBudget "
                        + "PrometheusRule Service Service ServiceMonitor");

        Chart bare = Chart.render(
                "auth.enabled=false",
                "autoscaling.enabled=false",
                "podDisruptionBudget.enabled=false",
                "replicaCount=3");
        assertThat(kindsOf(bare)).isEqualTo("Deployment Pod Service");
        assertThat(bare.server().getEnv()).extracting(EnvVar::getName).doesNotContain("LCPA_API_KEYS");
        assertThat(bare.first(Deployment.class).getSpec().getReplicas()).isEqualTo(3);
        assertThat(DEFAULTS.first(Deployment.class).getSpec().getReplicas()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "replicas=3, replicas",
        "service.port=70000, port",
        "logging.format=xml, format",
        "ingress.enabled=true, host",
        "ingress.host=https://a.example, host",
        "nameOverride=Power, \"edge-Power\" cannot name a Service",
        "fullnameOverride=edge.lcpa, \"edge.lcpa\" cannot name a Service",
        "auth.secretKey=api keys, secretKey",
        "auth.existingSecret=Our_Keys, existingSecret",
        "tls.enabled=true, existingSecret",
        "tls.requireClientCertificate=true, needs tls.enabled",
        "autoscaling.minReplicas=11, at most autoscaling.maxReplicas"
    })
    void aWrongValueIsNamed(String value, String words) {
        assertThatException().isThrownBy(() -> Chart.render(value)).withMessageContaining(words);
    }

    @Test
    void eachNewReleaseGetsAKeyOfItsOwnUnlessItBringsOne() {
        assertThat(DEFAULTS.environmentOf(DEFAULTS.server()).get("LCPA_API_KEYS"))
                .matches("[A-Za-z0-9]{40}");
        assertThat(Chart.render().first(Secret.class).getData())
                .isNotEqualTo(DEFAULTS.first(Secret.class).getData());
        assertThat(EVERYTHING.server().getEnv())
                .filteredOn("name", "LCPA_API_KEYS")
                .extracting("valueFrom.secretKeyRef.name")
                .containsExactly("our-keys");
    }

    @Test
    void theTestPodGetsTheKeysThatTheServersGet() {
        Chart chart = Chart.render("extraEnv[0].name=LCPA_API_KEYS", "extraEnv[0].value=ours");
        assertThat(chart.environmentOf(chart.testContainer())).containsEntry("LCPA_API_KEYS", "ours");
    }

    @Test
    void composeBuildsTheImageThatTheChartRuns() {
        assertThat(Path.of("docker-compose.yml"))
                .as("Change the version with scripts/set-version")
                .content()
                .contains("image: " + DEFAULTS.server().getImage() + "\n");
    }

    @Test
    void anIngressReachesATlsBackendOverTls() {
        String annotation = "nginx.ingress.kubernetes.io/backend-protocol";
        assertThat(EVERYTHING.first(Ingress.class).getMetadata().getAnnotations())
                .containsEntry(annotation, "HTTPS");
        assertThat(Chart.render("ingress.enabled=true", "ingress.host=a.example")
                        .first(Ingress.class)
                        .getMetadata()
                        .getAnnotations())
                .doesNotContainKey(annotation);
    }

    @ParameterizedTest
    @MethodSource("charts")
    void everyPodMeetsTheRestrictedStandard(Chart chart) {
        for (PodSpec pod : List.of(serverPodOf(chart), chart.first(Pod.class).getSpec())) {
            assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
            assertThat(pod.getAutomountServiceAccountToken()).isFalse();
            assertThat(pod.getEnableServiceLinks()).isFalse();
            Container container = pod.getContainers().get(0);
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(container.getSecurityContext().getAllowPrivilegeEscalation())
                    .isFalse();
            assertThat(container.getSecurityContext().getCapabilities().getDrop())
                    .containsExactly("ALL");
            assertThat(container.getResources().getLimits()).containsKeys("cpu", "memory");
        }
    }

    @ParameterizedTest
    @MethodSource("charts")
    void selectorsPickTheServersAndNotTheTestPod(Chart chart) {
        Deployment deployment = chart.first(Deployment.class);
        Map<String, String> selector = deployment.getSpec().getSelector().getMatchLabels();
        assertThat(deployment.getSpec().getTemplate().getMetadata().getLabels()).containsAllEntriesOf(selector);
        assertThat(chart.first(Pod.class).getMetadata().getLabels().entrySet().containsAll(selector.entrySet()))
                .isFalse();
        assertThat(chart.all(Service.class)).extracting("spec.selector").containsOnly(selector);
        assertThat(chart.first(PodDisruptionBudget.class)
                        .getSpec()
                        .getSelector()
                        .getMatchLabels())
                .isEqualTo(selector);
        assertThat(serverPodOf(chart).getTopologySpreadConstraints())
                .last()
                .extracting("labelSelector.matchLabels")
                .isEqualTo(selector);
    }

    @ParameterizedTest
    @MethodSource("charts")
    void probesAndServicesNamePortsThatExist(Chart chart) {
        Container server = chart.server();
        List<String> ports =
                server.getPorts().stream().map(ContainerPort::getName).toList();
        for (Probe probe : List.of(server.getStartupProbe(), server.getReadinessProbe(), server.getLivenessProbe())) {
            assertThat(probe.getHttpGet().getPort().getStrVal()).isIn(ports).isNotIn("http", "https");
        }
        assertThat(chart.all(Service.class))
                .extracting(service ->
                        service.getSpec().getPorts().get(0).getTargetPort().getStrVal())
                .containsExactlyInAnyOrderElementsOf(
                        ports.stream().filter(port -> !port.equals("probes")).toList());
    }

    @Test
    void theGracePeriodOutlastsTheHookAndTheDrain() {
        assertThat(EVERYTHING.server().getLifecycle().getPreStop().getExec().getCommand())
                .containsExactly("sleep", "15");
        assertThat(serverPodOf(EVERYTHING).getTerminationGracePeriodSeconds()).isGreaterThan(15 + 200);
    }

    @Test
    void theOptionalManifestsPointAtThisRelease() {
        assertThat(EVERYTHING
                        .first(Ingress.class)
                        .getSpec()
                        .getRules()
                        .get(0)
                        .getHttp()
                        .getPaths())
                .extracting(path -> path.getBackend().getService().getName() + ":"
                        + path.getBackend().getService().getPort().getName())
                .containsExactly("edge-power:https", "edge-power:https");
        assertThat(EVERYTHING
                        .first(NetworkPolicy.class)
                        .getSpec()
                        .getIngress()
                        .get(0)
                        .getFrom())
                .hasSize(2)
                .first()
                .extracting("podSelector.matchLabels")
                .isEqualTo(EVERYTHING.first(Pod.class).getMetadata().getLabels());
        assertThat(EVERYTHING
                        .first(ServiceMonitor.class)
                        .getSpec()
                        .getEndpoints()
                        .get(0)
                        .getPort())
                .isEqualTo("management");
        assertThat(EVERYTHING
                        .first(PrometheusRule.class)
                        .getSpec()
                        .getGroups()
                        .get(0)
                        .getRules())
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(rule.getExpr().getStrVal())
                        .contains("job=\"edge-power-management\", namespace=\"ran\"")
                        .doesNotContain("job=\"lcpa\""));
    }

    private static PodSpec serverPodOf(Chart chart) {
        return chart.first(Deployment.class).getSpec().getTemplate().getSpec();
    }

    private static String kindsOf(Chart chart) {
        return String.join(
                " ",
                chart.manifests().stream().map(HasMetadata::getKind).sorted().toList());
    }
}
