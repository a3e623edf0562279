package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** No autoscaler runs here, so {@code kubectl scale} writes to the subresource that it would write to. */
class ReplicasIT extends ClusterContract {

    private static final String AUTOSCALED = " --set autoscaling.enabled=true";
    private static final String SIX_FIXED = " --set autoscaling.enabled=false,replicaCount=6";

    private int replicasAfter(String command) throws Exception {
        return Integer.parseInt(run(
                "{ %s; } > /dev/null; kubectl get deployment lcpa -o jsonpath={.spec.replicas}".formatted(command)));
    }

    private static String scaleTo(int replicas) {
        return "kubectl scale deployment lcpa --replicas " + replicas;
    }

    @Test
    void anInstallStartsAtTheMinimumAndUpgradesLeaveTheCountToTheAutoscaler() throws Exception {
        assertThat(replicasAfter(INSTALL + " --set autoscaling.minReplicas=3")).isEqualTo(3);
        assertThat(replicasAfter(UPGRADE)).isEqualTo(3);
        run(scaleTo(5));
        assertThat(replicasAfter(UPGRADE + "; " + UPGRADE)).isEqualTo(5);
        run(scaleTo(8));
        assertThat(replicasAfter(UPGRADE + " --set autoscaling.minReplicas=7")).isEqualTo(8);
    }

    @Test
    void switchingTheAutoscalerOnKeepsTheReplicas() throws Exception {
        run(INSTALL + SIX_FIXED);
        assertThat(replicasAfter(UPGRADE + AUTOSCALED)).isEqualTo(6);
        assertThat(replicasAfter(UPGRADE + AUTOSCALED)).isEqualTo(6);
        assertThat(replicasAfter(UPGRADE + " --set autoscaling.enabled=false,replicaCount=0"))
                .isZero();
        assertThat(replicasAfter(UPGRADE + AUTOSCALED + ",autoscaling.minReplicas=6"))
                .isEqualTo(6);
    }

    @Test
    void aRollbackReturnsToTheCountThatItsRevisionStated() throws Exception {
        run(INSTALL + "; " + scaleTo(5) + "; " + UPGRADE);
        String rollback = "helm rollback lcpa 1";
        if (helmVersion == 4) {
            assertThat(refused(rollback)).contains("conflict", ".spec.replicas");
            rollback += " --force-conflicts";
        }
        assertThat(replicasAfter(rollback)).isEqualTo(2);
    }
}
