package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class EstimateRouteTest extends HttpContract {

    private static final ObjectNode REAL = example("real-link");
    private static final String ERROR = "/channel/estimateErrorDb";

    private static double worstError(JsonNode answer) {
        return answer.get("worstError").asDouble();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /channel/estimateErrorDb | 15                                                        | /channel/estimateErrorDb
        /channel                 | {"directGains": [1e-9, 1e-9, 1e-9], "estimateErrorDb": -15} | /channel/estimateErrorDb
        /channel                 | {"snrDb": [1, 2, 3], "estimateErrorDb": -15}              | /channel/estimateErrorDb
        /link/mcs/marginDb       | -1                                                        | /link/mcs/marginDb
        /link/mcs | {"marginDb": 2, "entries": [{"index": 0, "sinrDb": 99, "bitsPerHertz": 1}]} | /link/mcs/entries/0/sinrDb
        """)
    void aBadErrorOrMarginIsPointedAt(String pointer, String json, String fault) {
        assertThat(pointers(refused(400, post("allocations", edited(REAL, pointer, json)))))
                .contains(fault);
    }

    @Test
    void aMarginIsAWiderGap() {
        ObjectNode wider = edited(REAL, "/link/mcs", "{\"table\": \"qam256\", \"gapDb\": 3.5, \"marginDb\": 0}");

        assertThat(worstError(ok(post("allocations", REAL))))
                .isEqualTo(worstError(ok(post("allocations", wider))))
                .isEqualTo(worstError(ok(post("allocations", edited(REAL, "/link/mcs/marginDb", null)))))
                .isGreaterThan(worstError(ok(post("allocations", edited(REAL, "/link/mcs/marginDb", "0")))));
    }

    @ParameterizedTest
    @CsvSource({"allocations, base-station", "schedules, schedule"})
    void anErrorRaisesThePromise(String route, String example) {
        assertThat(worstError(ok(post(route, example(example)))))
                .isGreaterThan(worstError(ok(post(route, edited(example(example), ERROR, "-300")))));
    }

    @ParameterizedTest
    @CsvSource({"mmse, -15, true", "zero-forcing, -15, true", "mrc, -300, false"})
    void vectorsThatAReceiverNullsWithAreEstimatesByDefault(String receiver, String errorDb, boolean saysSo) {
        ObjectNode cell = (ObjectNode) ok(post("scenarios", JSON.readTree("{\"receiver\": \"mmse\"}")));
        cell = edited(cell, "/channel/receiver", '"' + receiver + '"');
        JsonNode assumed = ok(post("allocations", edited(cell, ERROR, null)));
        JsonNode given = ok(post("allocations", edited(cell, ERROR, errorDb)));

        assertThat(worstError(assumed)).isEqualTo(worstError(given));
        assertThat(warningCodes(assumed).contains("estimate-error-assumed")).isEqualTo(saysSo);
        assertThat(warningCodes(given)).doesNotContain("estimate-error-assumed");
    }

    @Test
    void aScenarioWritesItsErrorAndASweepVariesIt() {
        JsonNode drawn = ok(post("scenarios", JSON.readTree("{\"estimateErrorDb\": -15}")));
        JsonNode sweep = ok(post("simulations", JSON.readTree("""
            {"scenario": {"preset": "nr-macro"}, "solvers": ["auto"], "draws": 2,
             "sweep": {"parameter": "estimateErrorDb", "values": [-30, -5]}}""")));

        assertThat(drawn.at(ERROR).asDouble()).isEqualTo(-15);
        assertThat(warningCodes(ok(post("allocations", drawn)))).doesNotContain("estimate-error-assumed");
        assertThat(sweep.findValues("worstError").get(0).get("mean").asDouble())
                .isLessThan(sweep.findValues("worstError").get(1).get("mean").asDouble());
    }
}
