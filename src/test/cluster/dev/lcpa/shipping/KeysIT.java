package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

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
}
