package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ReleaseIT extends ClusterContract {

    private static final String LEFT_OVER =
            "kubectl get -o name pods,deployments,services,hpa,pdb,ingresses,networkpolicies,secrets";
    private static final String OWN_TIMEOUT =
            " --set-json 'extraEnv=[{\"name\": \"LCPA_SHUTDOWN_TIMEOUT\", \"value\": \"9s\"}]'";

    @Test
    void aReleaseUpgradesToANewImageRollsBackAndUninstalls() throws Exception {
        assertThat(run("helm version --short")).startsWith("v" + helmVersion);
        run(INSTALL + " --set image.tag=earlier");
        JsonNode released = server();
        String keys = keysOfANewPod();

        assertThat(run(UPGRADE + " --reset-values")).doesNotContain("PodSecurity");
        assertThat(server().get("image")).isNotEqualTo(released.get("image"));
        assertThat(keysOfANewPod()).isEqualTo(keys);

        run("helm rollback lcpa 1");
        assertThat(server()).isEqualTo(released);
        assertThat(keysOfANewPod()).isEqualTo(keys);

        run("helm uninstall lcpa");
        assertThat(run(LEFT_OVER).lines()).containsExactly("secret/lcpa");
    }

    /** The Prometheus Operator's kinds are not in this cluster. */
    @Test
    void everyOptionIsAcceptedAtTheRestrictedLevel() throws Exception {
        String values =
                " -f " + Chart.EVERYTHING_ON + " --set serviceMonitor.enabled=false,prometheusRule.enabled=false";
        assertThat(run(INSTALL + values)).doesNotContainIgnoringCase("warning");
        assertThat(run(UPGRADE + values + ",securityContext.allowPrivilegeEscalation=true"))
                .contains("PodSecurity");
        run("helm uninstall lcpa");
        assertThat(run(LEFT_OVER)).isEmpty();
    }

    @Test
    void theOperatorsVariablesAndVolumesReplaceTheCharts() throws Exception {
        run(INSTALL + OWN_TIMEOUT + """
                 --set-json 'extraVolumes=[{"name": "tmp", "emptyDir": {"medium": "Memory"}}]' \
                --set-json 'extraVolumeMounts=[{"name": "tmp", "mountPath": "/tmp", "subPath": "lcpa"}]'""");
        JsonNode pod = get("deployment/lcpa").at("/spec/template/spec");
        assertThat(shutdownTimeouts()).containsExactly("9s");
        assertThat(pod.get("volumes")).singleElement().asString().contains("Memory");
        assertThat(pod.at("/containers/0/volumeMounts"))
                .singleElement()
                .asString()
                .contains("subPath");

        run(UPGRADE + " --reset-values");
        assertThat(shutdownTimeouts()).containsExactly("80s");
    }

    @Test
    void theControllerIsAcceptedAtTheRestrictedLevelAndItsStateOutlivesTheRelease() throws Exception {
        String values = " -f " + Chart.WITH_CONTROLLER + " --set serviceMonitor.enabled=false";
        assertThat(run(INSTALL + values)).doesNotContainIgnoringCase("warning").contains("lcpa-controller");
        JsonNode pod = get("deployment/lcpa-controller").at("/spec/template");

        run(UPGRADE + values + ",controller.settings.bandPercent=50");
        assertThat(get("deployment/lcpa-controller").at("/spec/template")).isEqualTo(pod);
        run(UPGRADE + values + ",controller.settings.service=http://lcpa:8080");
        assertThat(get("deployment/lcpa-controller").at("/spec/template")).isNotEqualTo(pod);

        run("helm uninstall lcpa");
        assertThat(run(LEFT_OVER + ",pvc").lines())
                .containsExactly("secret/lcpa", "persistentvolumeclaim/lcpa-controller");
        run(INSTALL + values);
    }

    private List<String> shutdownTimeouts() throws Exception {
        return server().get("env")
                .valueStream()
                .filter(variable -> variable.get("name").asString().equals("LCPA_SHUTDOWN_TIMEOUT"))
                .map(variable -> variable.get("value").asString())
                .toList();
    }

    @Test
    void theTestPodIsAdmittedAndGoesHoweverItEnds() throws Exception {
        run(INSTALL);
        run(testThatEndsAs("Succeeded"));
        assertThat(get("pods").get("items")).isEmpty();
        assertThat(refused(testThatEndsAs("Failed"))).containsIgnoringCase("failed");
        assertThat(get("pods").get("items")).isEmpty();
        refused("helm test lcpa --timeout 1s");
        assertThat(get("pods").get("items")).isEmpty();
    }

    /** Reports the pod's end as a kubelet would. */
    private static String testThatEndsAs(String phase) {
        return """
                helm test lcpa --timeout 60s &
                kubectl wait --for create pod/lcpa-test --timeout 60s > /dev/null
                kubectl patch pod lcpa-test --subresource status -p '{"status": {"phase": "%s"}}'
                wait $!""".formatted(phase);
    }

    @Test
    void aNameThatNoServiceCanHaveIsRefusedBeforeAnythingIsMade() throws Exception {
        assertThat(refused("helm install 5g helm/lcpa"))
                .contains("\"5g-lcpa\" cannot name a Service", "fullnameOverride");
        assertThat(run(LEFT_OVER)).isEmpty();

        run("helm install 5g helm/lcpa --set fullnameOverride=lcpa");
        assertThat(keysOfANewPod()).hasSize(40);
    }
}
