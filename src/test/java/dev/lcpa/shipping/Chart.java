package dev.lcpa.shipping;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.TemplateCommand;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PersistentVolumeClaim;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.fabric8.openshift.api.model.monitoring.v1.ServiceMonitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;

/** The chart as real Helm renders it, parsed so that a misspelt or repeated field fails. */
record Chart(List<HasMetadata> manifests) {

    static final Path FOLDER = Path.of("helm", "lcpa");
    static final Path EVERYTHING_ON = Path.of("src", "test", "resources", "helm", "everything-on.yaml");

    static final Path WITH_CONTROLLER = EVERYTHING_ON.resolveSibling("with-controller.yaml");
    private static final Path RENDERED = copy();

    private static final List<Class<? extends HasMetadata>> KINDS = List.of(
            ConfigMap.class,
            Deployment.class,
            PersistentVolumeClaim.class,
            HorizontalPodAutoscaler.class,
            Ingress.class,
            NetworkPolicy.class,
            Pod.class,
            PodDisruptionBudget.class,
            PrometheusRule.class,
            Secret.class,
            Service.class,
            ServiceMonitor.class);

    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .annotationIntrospector(new WithoutAnySetters())
            .build();

    /** Each value is "path=value", as after --set. */
    static Chart render(String... values) {
        TemplateCommand command = template();
        for (String value : values) {
            String[] parts = value.split("=", 2);
            command.set(parts[0], parts[1]);
        }
        return parse(command.call());
    }

    static Chart render(Path valuesFile) {
        return parse(template().withValuesFile(valuesFile).call());
    }

    /**
     * A copy of the chart under target/, which this Helm renders as {@code helm template} does. Left alone, it would drop
     * the hooks, and send each lookup to the developer's own cluster.
     */
    static Path copy() {
        try {
            Path copy = Files.createTempDirectory(Path.of("target"), "chart");
            FileSystemUtils.copyRecursively(FOLDER, copy);
            try (Stream<Path> files = Files.walk(copy.resolve("templates"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.writeString(
                            file,
                            Files.readString(file)
                                    .replaceAll("helm.sh/hook(?!-)", "was-hook")
                                    .replaceAll("\\blookup\\b", "omit dict"));
                }
            }
            return copy;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static TemplateCommand template() {
        return new Helm(RENDERED)
                .template()
                .withName("edge")
                .withNamespace("ran")
                .withKubeVersion("v1.33.0");
    }

    static Chart parse(String yaml) {
        LoaderOptions options = new LoaderOptions();
        options.setAllowDuplicateKeys(false);
        List<HasMetadata> manifests = new ArrayList<>();
        for (Object document : new Yaml(options).loadAll(yaml)) {
            if (document instanceof Map<?, ?> fields) {
                Class<? extends HasMetadata> kind = KINDS.stream()
                        .filter(type -> HasMetadata.getKind(type).equals(fields.get("kind"))
                                && HasMetadata.getApiVersion(type).equals(fields.get("apiVersion")))
                        .findFirst()
                        .orElseThrow();
                manifests.add(STRICT.convertValue(fields, kind));
            }
        }
        return new Chart(manifests);
    }

    <T> List<T> all(Class<T> kind) {
        return manifests.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T> T first(Class<T> kind) {
        return all(kind).get(0);
    }

    Container server() {
        return first(Deployment.class)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
    }

    Container testContainer() {
        return first(Pod.class).getSpec().getContainers().get(0);
    }

    /** What a kubelet would give the container, with the chart's own Secret filled in. */
    Map<String, String> environmentOf(Container container) {
        Map<String, String> environment = new HashMap<>();
        for (EnvVar variable : container.getEnv()) {
            environment.put(
                    variable.getName(),
                    Objects.requireNonNullElseGet(
                            variable.getValue(),
                            () -> valueOf(variable.getValueFrom().getSecretKeyRef())));
        }
        return environment;
    }

    private String valueOf(SecretKeySelector reference) {
        Secret secret = all(Secret.class).stream()
                .filter(candidate -> candidate.getMetadata().getName().equals(reference.getName()))
                .findFirst()
                .orElseThrow();
        return new String(Base64.getDecoder().decode(secret.getData().get(reference.getKey())), UTF_8);
    }

    /** The Kubernetes models keep any unknown field in a map, unless their {@link JsonAnySetter} is hidden. */
    private static final class WithoutAnySetters extends JacksonAnnotationIntrospector {

        private static final long serialVersionUID = 1L;

        @Override
        public Boolean hasAnySetter(MapperConfig<?> config, Annotated member) {
            return false;
        }
    }
}
