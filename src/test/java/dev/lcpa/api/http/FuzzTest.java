package dev.lcpa.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.cbor.CBORMapper;

/** Seeded mutations of good requests. For a longer run: -Dfuzz.rounds=100000 -Dfuzz.seed=2. */
class FuzzTest extends HttpContract {

    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 100);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    private static final CBORMapper CBOR = new CBORMapper();

    @ParameterizedTest
    @CsvSource({
        "allocations, paper-four-users",
        "allocations, bounds-and-caps",
        "allocations, antenna-vectors",
        "allocations, curves-by-name-and-points",
        "allocations, feedback",
        "allocations, base-station",
        "evaluations, evaluate-equal-powers",
        "fits, fit-cnn",
        "sample-bounds, sample-bounds",
        "allocations/batch, batch-of-two-cells"
    })
    void jsonAndCbor(String route, String example) {
        JsonNode good = example(example);
        fuzz(route, "application/json", mutator -> mutator.damage(JSON.writeValueAsBytes(mutator.edit(good))));
        fuzz(route, "application/cbor", mutator -> mutator.damage(CBOR.writeValueAsBytes(mutator.edit(good))));
        for (TypedBodies typed : List.of(new TypedBodies(85, 0), new TypedBodies(82, 40))) {
            fuzz(route, "application/cbor", mutator -> mutator.damage(typed.of(mutator.edit(good))));
        }
    }

    @Test
    void csv() throws IOException {
        byte[] good = Files.readAllBytes(Path.of("examples", "fit-cnn.csv"));
        fuzz("fits?predictAt=1000", "text/csv", mutator -> mutator.damage(mutator.damage(mutator.damage(good))));
    }

    /** A tag, a big number of 2 GB, and text of 2 GB: each is followed by a megabyte of its own first byte. */
    @ParameterizedTest
    @ValueSource(strings = {"c6", "c25a7fffffff", "7a7fffffff"})
    void anEndlessCborTokenIsRefusedBeforeItFillsTheHeap(String start) {
        byte[] head = HexFormat.of().parseHex(start);
        byte[] body = Arrays.copyOf(head, 1 << 20);
        Arrays.fill(body, head.length, body.length, head[0]);
        assertThat(refused(400, post("allocations", "application/cbor", body)).toString())
                .contains("too long");
    }

    private void fuzz(String route, String type, Function<Mutator, byte[]> mutation) {
        Mutator mutator = new Mutator(SEED);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            byte[] body = mutation.apply(mutator);
            HttpResponse<byte[]> response = send(request("/api/v1/" + route)
                    .timeout(Duration.ofMinutes(1))
                    .header("Content-Type", type)
                    .POST(BodyPublishers.ofByteArray(body)));
            String input = type + " in Base64: " + Base64.getEncoder().encodeToString(body);
            assertThat(response.statusCode()).as(input).isIn(200, 400, 413, 422, 503);
            assertThat(new String(response.body(), UTF_8))
                    .as(input)
                    .doesNotContainPattern("[:,\\[]\"?(NaN|-?Infinity)\"?[,}\\]]")
                    .doesNotContain("internal-error", "Exception");
            statuses.add(response.statusCode());
        }
        assertThat(statuses)
                .as("mutations reach both the solvers and the refusals")
                .contains(200, 400);
    }
}
