package dev.lcpa.api.route.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import dev.lcpa.cell.Figures;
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
        ObjectNode wider = edited(REAL, "/link/mcs", "{\"table\": \"qam256\", \"gapDb\": 3.5}");

        assertThat(worstError(ok(post("allocations", REAL))))
                .isEqualTo(worstError(ok(post("allocations", wider))))
                .isGreaterThan(worstError(ok(post("allocations", edited(REAL, "/link/mcs/marginDb", null)))));
    }

    @ParameterizedTest
    @CsvSource({"allocations, base-station", "schedules, schedule"})
    void anErrorRaisesThePromise(String route, String example) {
        assertThat(worstError(ok(post(route, example(example)))))
                .isGreaterThan(worstError(ok(post(route, edited(example(example), ERROR, null)))));
    }

    @Test
    void anAnswerThatRestsOnADeepNullWarnsOfItsErrorWithAnEstimate() {
        ObjectNode loud = edited(edited(REAL, ERROR, null), "/channel/vectors/re/2", "[-8.2e-4, 2.5e-4]");
        loud = edited(loud, "/powersWatts", "[0.19, 0, 0.19]");
        JsonNode trusting = ok(post("evaluations", loud));
        JsonNode estimated = ok(post("evaluations", edited(loud, ERROR, "-20")));

        assertThat(warningCodes(trusting)).containsExactly("perfect-estimates");
        assertThat(trusting.at("/warnings/0/detail").asString()).contains(Figures.brief(worstError(estimated)));
        assertThat(warningCodes(estimated)).isEmpty();
    }

    @Test
    void aScenarioWritesItsErrorAndASweepVariesIt() {
        JsonNode drawn = ok(post("scenarios", JSON.readTree("{\"estimateErrorDb\": -15}")));
        JsonNode sweep = ok(post("simulations", JSON.readTree("""
            {"scenario": {"preset": "nr-macro"}, "solvers": ["auto"], "draws": 2,
             "sweep": {"parameter": "estimateErrorDb", "values": [-30, -5]}}""")));

        assertThat(drawn.at(ERROR).asDouble()).isEqualTo(-15);
        assertThat(warningCodes(ok(post("allocations", drawn)))).doesNotContain("perfect-estimates");
        assertThat(sweep.findValues("worstError").get(0).get("mean").asDouble())
                .isLessThan(sweep.findValues("worstError").get(1).get("mean").asDouble());
    }
}
