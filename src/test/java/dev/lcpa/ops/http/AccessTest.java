package dev.lcpa.ops.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcpa.api.RawCall;
import dev.lcpa.ops.GuardedService;
import java.net.InetAddress;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import tools.jackson.databind.JsonNode;

@ExtendWith(OutputCaptureExtension.class)
class AccessTest extends GuardedService {

    private static final String SOLVERS = "/api/v1/solvers";

    @ParameterizedTest
    @ValueSource(strings = {"Bearer old-key", "Bearer new-key", "bearer  new-key"})
    void eachKeyOpensTheApiWithNoSession(String header) {
        HttpResponse<byte[]> response = send(withNoKey(SOLVERS).header("Authorization", header));
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Bearer",
                "Bearer new-ke",
                "Bearer new-key2",
                "Bearer NEW-KEY",
                "Basic new-key",
                "new-key",
                "Bearer old-key, new-key"
            })
    void anythingElseIsRefused(String header) {
        HttpResponse<byte[]> response = send(withNoKey(SOLVERS).header("Authorization", header));
        assertThat(refused(401, response).get("detail").asString()).contains("Authorization: Bearer");
        assertThat(response.headers().firstValue("WWW-Authenticate"))
                .hasValueSatisfying(value -> assertThat(value).startsWith("Bearer realm=\"lcpa\""));
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/nothing, 401",
        "/%61pi/v1/solvers, 401",
        "/api;x/v1/solvers, 400",
        "//api/v1/solvers, 400",
        "/actuator/../api/v1/solvers, 400"
    })
    void noSpellingOfAPathGetsAroundTheKey(String path, int status) {
        refused(status, send(withNoKey(path)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/actuator/health/liveness",
                "/actuator/health/readiness",
                "/actuator/prometheus",
                "/swagger-ui/index.html"
            })
    void probesMetricsAndDocsNeedNoKey(String path) {
        assertThat(send(withNoKey(path)).statusCode()).isEqualTo(200);
    }

    @Test
    void theRefusalDoesNotWaitForTheBody() throws Exception {
        try (RawCall call = new RawCall(port)) {
            call.startPost(ALLOCATIONS, "Content-Length: 1000", "Expect: 100-continue");
            assertThat(call.readAnswer()).startsWith("HTTP/1.1 401");
        }
    }

    @Test
    void aKeyInAMalformedHeaderStaysOutOfTheLog(CapturedOutput log) throws Exception {
        try (RawCall call = new RawCall(port)) {
            call.startPost(ALLOCATIONS, "Authorization : Bearer " + KEY);
            assertThat(call.readAnswer()).startsWith("HTTP/1.1 400").doesNotContain(KEY);
        }
        assertThat(log).doesNotContain(KEY);
    }

    @Test
    void swaggerUiIsToldOfTheKey() {
        JsonNode document = ok(send(withNoKey("/v3/api-docs")));
        assertThat(document.at("/components/securitySchemes/apiKey/scheme").asString())
                .isEqualTo("bearer");
        assertThat(document.get("security")).hasToString("[{\"apiKey\":[]}]");
    }

    @Test
    void aMistypedListOfKeysStopsTheStartWithoutShowingThem() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ApiKeys(List.of("", " ")))
                .withMessageContaining("holds no key");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ApiKeys(List.of("first second")))
                .withMessageContaining("commas")
                .withMessageNotContaining("first");
    }

    @Test
    void onlyAnOpenApiBeyondLoopbackIsWarnedOf(@Autowired ServerProperties defaults, CapturedOutput log)
            throws Exception {
        ServerProperties everywhere = new ServerProperties();
        everywhere.setAddress(InetAddress.getByName("0.0.0.0"));
        new OpenAccessWarning(new ApiKeys(null), defaults).afterPropertiesSet();
        new OpenAccessWarning(new ApiKeys(List.of("key")), everywhere).afterPropertiesSet();
        assertThat(log).doesNotContain("no API key");

        new OpenAccessWarning(new ApiKeys(null), everywhere).afterPropertiesSet();
        assertThat(log).contains("0.0.0.0 with no API key");
    }

    @Test
    void aWrongKeyIsToldFromAMissingOne() {
        assertThat(send(withNoKey(SOLVERS)).headers().firstValue("WWW-Authenticate"))
                .contains("Bearer realm=\"lcpa\"");
        assertThat(send(withNoKey(SOLVERS).header("Authorization", "Bearer other"))
                        .headers()
                        .firstValue("WWW-Authenticate"))
                .contains("Bearer realm=\"lcpa\", error=\"invalid_token\"");
    }
}
