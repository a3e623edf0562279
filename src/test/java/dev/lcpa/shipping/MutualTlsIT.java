package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.SslStoreBundle;

class MutualTlsIT {

    private static final String PASSWORD = "for-this-test";

    @TempDir
    Path folder;

    @Test
    void theApiNeedsACertificateAndTheProbesDoNot() throws Exception {
        KeyStore server = selfSigned("server");
        KeyStore client = selfSigned("client");
        writePem(
                "tls.key",
                "PRIVATE KEY",
                server.getKey("server", PASSWORD.toCharArray()).getEncoded());
        writePem("tls.crt", "CERTIFICATE", server.getCertificate("server").getEncoded());
        writePem("ca.crt", "CERTIFICATE", client.getCertificate("client").getEncoded());
        Chart chart = Chart.render("tls.enabled=true", "tls.existingSecret=ours", "tls.requireClientCertificate=true");
        Map<String, String> environment = chart.environmentOf(chart.server());
        environment.replaceAll((name, value) -> value.replace("/etc/lcpa/tls", folder.toString()));
        environment.putAll(Map.of("MANAGEMENT_SERVER_PORT", "0", "MANAGEMENT_SERVER_ADDRESS", "127.0.0.1"));
        environment.put("SERVER_HTTP2_ENABLED", "true");
        String key = environment.get("LCPA_API_KEYS");
        String cell = Caller.example("paper-four-users");

        try (JarProcess jar = JarProcess.start(folder, environment)) {
            new Caller("http://127.0.0.1:" + jar.ports().get(1), key).awaitReadiness();
            String origin = "https://127.0.0.1:" + jar.ports().get(0);
            Caller known = new Caller(clientWith(client, server), origin, key);
            Caller stranger = new Caller(clientWith(null, server), origin, key);

            assertThat(known.post("allocations", cell))
                    .returns(200, HttpResponse::statusCode)
                    .returns(HttpClient.Version.HTTP_2, HttpResponse::version);
            assertThat(known.withKey("other").post("allocations", cell).statusCode())
                    .isEqualTo(401);
            assertThatIOException().isThrownBy(() -> stranger.post("allocations", cell));
            assertThat(jar.log()).containsPattern("Warmed up with [1-9]");
        }
    }

    private KeyStore selfSigned(String name) throws Exception {
        String command =
                "keytool -genkeypair -keyalg EC -alias %1$s -dname CN=%1$s -ext san=ip:127.0.0.1 -keystore %1$s.p12 -storepass %2$s";
        assertThat(Commands.run(List.of(command.formatted(name, PASSWORD).split(" ")), folder, Map.of()))
                .isZero();
        return KeyStore.getInstance(folder.resolve(name + ".p12").toFile(), PASSWORD.toCharArray());
    }

    private void writePem(String file, String label, byte[] der) throws Exception {
        Files.writeString(folder.resolve(file), Pem.of(label, der));
    }

    private static HttpClient clientWith(KeyStore identity, KeyStore trusted) {
        SslBundle bundle = SslBundle.of(SslStoreBundle.of(identity, PASSWORD, trusted), SslBundleKey.of(PASSWORD));
        return HttpClient.newBuilder().sslContext(bundle.createSslContext()).build();
    }
}
