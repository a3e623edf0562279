package dev.lcpa.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.dataformat.cbor.CBORMapper;

class AdviceTest extends HttpContract {
    private static final byte[] CELL = JSON.writeValueAsBytes(example("paper-four-users"));

    @ParameterizedTest
    @CsvSource({"allocations, application/json", "fits, text/csv"})
    void aCompressedBodyGetsA415ThatSaysWhatIsAccepted(String route, String type) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(CELL);
        }
        HttpResponse<byte[]> response = post(route, type, packed.toByteArray());
        assertThat(refused(415, response).toString()).contains("compressed");
        assertThat(response.headers().firstValue("Accept-Encoding")).contains("identity");
    }

    @Test
    void aBodyUnderTheWrongTypeIsToldItsOwn() {
        assertThat(refused(400, post("allocations", "application/cbor", CELL)).toString())
                .contains("Content-Type: application/json");
        byte[] cbor = CBORMapper.shared().writeValueAsBytes(example("paper-four-users"));
        assertThat(refused(400, post("allocations", "application/json", cbor)).toString())
                .contains("Content-Type: application/cbor");
        assertThat(refused(400, post("allocations", "application/cbor", new byte[] {(byte) 0xA1, 0x61, 'a', 0x1C}))
                        .toString())
                .contains("well-formed CBOR");
    }

    @Test
    void aTrailingSlashIsNamed() {
        assertThat(refused(404, post("allocations/", "application/json", CELL)).toString())
                .contains("slash");
    }

    @ParameterizedTest
    @CsvSource({"allocations", "comparisons", "allocations/batch", "quotas", "simulations"})
    void aQueryThatWouldBeIgnoredIsRefused(String route) {
        assertThat(refused(400, post(route + "?solver=mm", "application/json", CELL))
                        .get("detail")
                        .asString())
                .contains("reads no query");
    }
}
