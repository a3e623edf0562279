package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.ManualSnippets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** No Helm command loses a key, and none brings back a key that was rotated out. */
class KeysIT extends ClusterContract {

    @Test
    void aRotatedKeyOutlivesUpgradeRollbackAndReinstall() throws Exception {
        run(INSTALL);
        assertThat(keysOfANewPod()).matches("[A-Za-z0-9]{40}");
        setEntry("api-keys", "rotated");

        for (String command : new String[] {UPGRADE, "helm rollback lcpa 1", "helm uninstall lcpa; " + INSTALL}) {
            run(command);
            assertThat(keysOfANewPod()).as(command).isEqualTo("rotated");
        }
    }

    @Test
    void anOperatorsSecretIsUsedOrRefusedButNeverTouched() throws Exception {
        run("kubectl create secret generic lcpa --from-literal=keys=mine --from-literal=other=kept");
        JsonNode before = get("secret/lcpa");

        assertThat(refused(INSTALL)).contains("The Secret lcpa is not this release's", "\"api-keys\"");
        run(INSTALL + " --set auth.secretKey=keys");
        assertThat(keysOfANewPod()).isEqualTo("mine");
        assertThat(refused(UPGRADE + " --set auth.secretKey=missing")).contains("\"missing\"");
        run("helm uninstall lcpa");

        assertThat(get("secret/lcpa")).isEqualTo(before);
    }

    @Test
    void aNewEntryJoinsAllThatTheSecretHolds() throws Exception {
        run(INSTALL + "; kubectl label secret lcpa team=radio; kubectl annotate secret lcpa backup=daily");
        setEntry("other", "kept");
        Map<String, String> before = entriesOf("lcpa");

        run(UPGRADE + " --set auth.secretKey=new");
        assertThat(keysOfANewPod()).hasSize(40).isNotIn(before.values());
        assertThat(entriesOf("lcpa")).containsAllEntriesOf(before);
        assertThat(get("secret/lcpa").get("metadata").toString())
                .contains("\"team\":\"radio\"", "\"backup\":\"daily\"");

        run("helm rollback lcpa 1");
        assertThat(keysOfANewPod()).isEqualTo(before.get("api-keys"));
    }

    @Test
    void withNoHooksTheNotesGiveTheCommandThatWritesTheKey() throws Exception {
        run(commandIn(run(INSTALL + " --no-hooks")));
        String first = keysOfANewPod();

        assertThat(run(UPGRADE + " --no-hooks")).doesNotContain("--no-hooks");
        assertThat(keysOfANewPod()).isEqualTo(first);

        run(commandIn(run(UPGRADE + " --no-hooks --set auth.secretKey=new")));
        assertThat(entriesOf("lcpa")).isEqualTo(Map.of("api-keys", first, "new", keysOfANewPod()));
        assertThat(get("pods").get("items")).isEmpty();
    }

    private static String commandIn(String notes) {
        return notes.lines()
                .filter(line -> line.contains("helm get hooks"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anUpgradeFromTheFirstChartNeedsNoHookAndRollsBack() throws Exception {
        run("helm install lcpa " + FIRST_CHART);
        setEntry("other", "kept");
        Map<String, String> before = entriesOf("lcpa");

        for (String values : new String[] {"auth.secretKey=new", "auth.existingSecret=lcpa", "auth.enabled=false"}) {
            run(UPGRADE + " --no-hooks --set " + values);
            assertThat(entriesOf("lcpa")).as(values).containsAllEntriesOf(before);
            run("helm rollback lcpa 1");
            assertThat(entriesOf("lcpa")).as(values).isEqualTo(before);
        }

        run(UPGRADE + "; " + UPGRADE + "; helm uninstall lcpa");
        assertThat(entriesOf("lcpa")).isEqualTo(before);
    }

    @Test
    void theManualsStepsRollBackToARevisionThatHoldsTheSecret() throws Exception {
        run("helm install lcpa %s; helm upgrade lcpa %s; %s".formatted(FIRST_CHART, RELEASED_CHART, UPGRADE));
        setEntry("api-keys", "rotated");
        setEntry("other", "kept");
        Map<String, String> before = entriesOf("lcpa");

        run(ManualSnippets.of("operations.md", "Releases of the first chart", "sh"));
        assertThat(server().get("image").asString()).isEqualTo("lcpa:0.1.0");
        assertThat(entriesOf("lcpa")).isEqualTo(before);

        run("helm rollback lcpa 3");
        assertThat(entriesOf("lcpa")).isEqualTo(before);
    }
}
