package dev.lcpa.shipping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The base of tests that type an operator's commands, once with each Helm. They share one API server, and each gets a
 * namespace of its own at the restricted level of Pod Security. The release is named lcpa.
 */
@ParameterizedClass(name = "Helm {0}")
@ValueSource(ints = {3, 4})
abstract class ClusterContract {

    static final String INSTALL = "helm install lcpa helm/lcpa";
    static final String UPGRADE = "helm upgrade lcpa helm/lcpa";

    private static ControlPlane cluster;

    private final String namespace = "test-" + UUID.randomUUID();

    @Parameter
    int helmVersion;

    @BeforeAll
    static void startCluster() throws Exception {
        if (cluster == null) {
            cluster = new ControlPlane();
        }
    }

    @BeforeEach
    void createNamespace() throws Exception {
        run("""
                kubectl create -f - <<< '{"apiVersion": "v1", "kind": "Namespace", "metadata": {"name": "%s", "labels":
                  {"pod-security.kubernetes.io/enforce": "restricted", "pod-security.kubernetes.io/warn": "restricted"}}}'
                """.formatted(namespace));
    }

    /** Returns what a command that must succeed has printed. */
    String run(String line) throws Exception {
        Commands.Outcome outcome = cluster.run(helmVersion, namespace, line);
        assertThat(outcome.status()).as("%s%n%s", line, outcome.output()).isZero();
        return outcome.output();
    }

    /** Returns what a command that must fail has printed. */
    String refused(String line) throws Exception {
        Commands.Outcome outcome = cluster.run(helmVersion, namespace, line);
        assertThat(outcome.status()).as("%s%n%s", line, outcome.output()).isNotZero();
        return outcome.output();
    }

    JsonNode get(String object) throws Exception {
        return JsonMapper.shared().readTree(run("kubectl get -o json " + object));
    }

    JsonNode server() throws Exception {
        return get("deployment/lcpa").at("/spec/template/spec/containers/0");
    }

    Map<String, String> entriesOf(String secret) throws Exception {
        return get("secret/" + secret)
                .get("data")
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> new String(
                                Base64.getDecoder().decode(entry.getValue().asString()), UTF_8)));
    }

    /** What a kubelet would find for a new pod; the test fails if that is nothing. */
    String keysOfANewPod() throws Exception {
        JsonNode reference = server().findValue("secretKeyRef");
        String keys = entriesOf(reference.get("name").asString())
                .get(reference.get("key").asString());
        assertThat(keys).as("%s", reference).isNotBlank();
        return keys;
    }

    void setEntry(String entry, String value) throws Exception {
        run("kubectl patch secret lcpa -p '{\"stringData\": {\"%s\": \"%s\"}}'".formatted(entry, value));
    }
}
