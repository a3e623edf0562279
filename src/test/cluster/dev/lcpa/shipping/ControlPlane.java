package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** An etcd and a Kubernetes API server on loopback. With no controllers and no kubelet, no pod ever runs. */
final class ControlPlane implements AutoCloseable {

    private static final Path TOOLS = Path.of("target", "cluster-tools").toAbsolutePath();

    private final Path folder;
    private final List<Process> servers = new ArrayList<>();

    ControlPlane() throws Exception {
        assertThat(TOOLS).as("Run .ci/install-cluster-tools first").isDirectory();
        folder = Files.createTempDirectory(TOOLS.getParent(), "control-plane");
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        String etcd = "http://127.0.0.1:" + freePort();
        start(
                "etcd --data-dir etcd --listen-client-urls %1$s --advertise-client-urls %1$s --listen-peer-urls http://127.0.0.1:0"
                        .formatted(etcd));
        int port = freePort();
        writeCredentials(port);
        start("""
                kube-apiserver --etcd-servers %s --secure-port %d --bind-address 127.0.0.1 --advertise-address 127.0.0.1
                --endpoint-reconciler-type none --cert-dir . --token-auth-file tokens.csv
                --service-account-key-file accounts.key --service-account-signing-key-file accounts.key
                --service-account-issuer lcpa --disable-admission-plugins ServiceAccount
                --service-cluster-ip-range 10.96.0.0/16""".formatted(etcd, port));
        await().atMost(JarProcess.PATIENCE).until(this::isReady);
    }

    /** Runs a line of bash whose helm and kubectl know only this cluster. */
    Commands.Outcome run(int helmVersion, String namespace, String line) throws IOException, InterruptedException {
        String path =
                "%1$s/helm-%2$d/bin:%1$s/kubernetes/bin:%3$s".formatted(TOOLS, helmVersion, System.getenv("PATH"));
        Path kubeconfig = folder.resolve(namespace + ".kubeconfig");
        if (Files.notExists(kubeconfig)) {
            Files.writeString(
                    kubeconfig, Files.readString(folder.resolve("kubeconfig")).formatted(namespace));
        }
        return Commands.outcomeOf(
                List.of("bash", "-eo", "pipefail", "-c", line),
                Path.of("."),
                Map.of("PATH", path, "HOME", folder.toString(), "KUBECONFIG", kubeconfig.toString()));
    }

    private boolean isReady() throws IOException, InterruptedException {
        assertThat(servers).as("The servers run; their logs are in %s", folder).allMatch(Process::isAlive);
        return run(4, "default", "kubectl get --raw /readyz").status() == 0;
    }

    private void writeCredentials(int port) throws Exception {
        String token = UUID.randomUUID().toString();
        Files.writeString(folder.resolve("tokens.csv"), token + ",operator,1,system:masters\n");
        byte[] key = KeyPairGenerator.getInstance("RSA")
                .generateKeyPair()
                .getPrivate()
                .getEncoded();
        Files.writeString(folder.resolve("accounts.key"), Pem.of("PRIVATE KEY", key));
        Files.writeString(folder.resolve("kubeconfig"), """
                apiVersion: v1
                kind: Config
                current-context: test
                contexts: [{name: test, context: {cluster: test, user: operator, namespace: %%s}}]
                clusters: [{name: test, cluster: {server: "https://127.0.0.1:%d", certificate-authority: apiserver.crt}}]
                users: [{name: operator, user: {token: %s}}]
                """.formatted(port, token));
    }

    private void start(String line) throws IOException {
        String[] words = line.split("\\s+");
        Path log = folder.resolve(words[0] + ".log");
        words[0] = TOOLS.resolve("kubernetes/bin").resolve(words[0]).toString();
        servers.add(Commands.prepare(List.of(words), folder, Map.of())
                .redirectOutput(log.toFile())
                .start());
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        servers.forEach(server -> server.destroyForcibly().onExit().join());
    }
}
