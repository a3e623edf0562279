package dev.lcpa.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import java.net.http.HttpResponse;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORMapper;

/** Each case puts one value, written in hexadecimal, into a good request. */
class CborTagsTest extends HttpContract {
    private static final String MARK = "\"the value\"";
    private static final ObjectNode TWO_USERS = (ObjectNode) JSON.readTree("""
            {"link": {"bandwidthHz": 180000, "durationSeconds": 20, "noisePowerWatts": 0.01, "totalPowerWatts": 1},
             "users": [{"id": "a"}, {"id": "b"}], "channel": {}, "powersWatts": [0.25, 0.75],
             "tasks": [{"id": "cnn", "users": ["a", "b"], "curve": {"a": 7.3, "b": 0.69}, "sampleBits": 6276}]}""");

    private static String hexOf(Object value) {
        return HexFormat.of().formatHex(CBORMapper.shared().writeValueAsBytes(value));
    }

    private HttpResponse<byte[]> postWith(String route, ObjectNode request, String pointer, String hex) {
        String body = hexOf(edited(request, pointer, MARK)).replace(hexOf(JSON.readTree(MARK)), hex.replace(" ", ""));
        return post(route, "application/cbor", HexFormat.of().parseHex(body));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gains         | [[9, 1], [2, 8]] | d828 d81c 82 d81c 820202 d840 4409010208
            gains         | [[9, 2], [1, 8]] | d81c d90410 82 820202 d81c d840 4409010208
            gains         | [[9, 1], [2, 8]] | d9d9f7 d90100 d828 82 820202 d829 8409010208
            gains         | [[9, 1], [2, 8]] | 82 d828 82 8102 820901 d840 420208
            directGains   | [3, 5]           | d828 82 8102 d840 420305
            directGains   | [3, 5]           | d90410 82 8102 820305
            directGains   | [256, 2.5]       | 82 c2420100 d81c c482201819
            directGains   | [255, 1]         | d840 42 ff01
            directGains   | [255, 1]         | d844 42 ff01
            directGains   | [65534, 1]       | d841 44 fffe0001
            directGains   | [65534, 1]       | d845 44 feff0100
            directGains   | [4294967294, 1]  | d842 48 fffffffe00000001
            directGains   | [4294967294, 1]  | d846 48 feffffff01000000
            directGains   | [9223372036854775808, 1] | d843 50 80000000000000000000000000000001
            directGains   | [9223372036854775808, 1] | d847 50 00000000000000800100000000000000
            directGainsDb | [-2, 1]          | d848 42 fe01
            directGainsDb | [-2, 1]          | d849 44 fffe0001
            directGainsDb | [-2, 1]          | d84d 44 feff0100
            directGainsDb | [-2, 1]          | d84a 48 fffffffe00000001
            directGainsDb | [-2, 1]          | d84e 48 feffffff01000000
            directGainsDb | [-2, 1]          | d84b 50 fffffffffffffffe0000000000000001
            directGainsDb | [-2, 1]          | d84f 50 feffffffffffffff0100000000000000
            directGainsDb | [-4, 1.5]        | d850 44 c4003e00
            directGains   | [65504, 5.9604644775390625e-8] | d854 44 ff7b0100
            """)
    void aFormThatIsReadGivesTheAnswerOfJson(String field, String json, String hex) {
        String pointer = "/channel/" + field;
        assertThat(ok(postWith("evaluations", TWO_USERS, pointer, hex)))
                .isEqualTo(ok(post("evaluations", edited(TWO_USERS, pointer, json))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /link/durationSeconds | d81d 01                          | shared value (CBOR tag 29)
            /link/durationSeconds | c1 14                            | CBOR tag 1,
            /link/durationSeconds | d81c c1 f94d00                   | CBOR tag 1,
            /link/durationSeconds | d81e 820103                      | CBOR tag 30,
            /link/durationSeconds | d819 20                          | CBOR tag 25,
            /link/durationSeconds | c1 c24114                        | CBOR tags
            /link/durationSeconds | c1 c482201819                    | CBOR tags
            /link/efficiency      | d903e8 f6                        | CBOR tag 1000,
            /link/mcs             | d903e8 a0                        | CBOR tag 1000,
            /users/0/id           | d820 6161                        | CBOR tag 32,
            /tasks/0/users        | d90102 8261616162                | CBOR tag 258,
            /solver/trace         | d903e8 f4                        | CBOR tag 1000,
            /channel/directGains  | c5 820103                        | CBOR tag 5,
            /channel/directGains  | d828 82 820102 820305            | one size
            /channel/directGains  | d828 82 8103 820305              | one array of 3 numbers
            /channel/gains        | d828 d90410 82 820202 8409010208 | CBOR tags
            /channel/gains        | d828 82 8202d81d02 8409010208    | two sizes
            """)
    void anyOtherTagIsRefusedWhereItStands(String pointer, String hex, String cause) {
        assertThat(faultAt(pointer, postWith("allocations", allocation(), pointer, hex)))
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "/channel/directGains, d850 44 3c007c00, /1, finite",
        "/channel/directGains, d828 82 8102 d850 44 3c007e00, /1, finite",
        "/solver, a1 d820 657472616365 f5, /trace, tag on its name"
    })
    void aFaultWithinIsPointedAt(String pointer, String hex, String within, String cause) {
        assertThat(faultAt(pointer + within, postWith("allocations", allocation(), pointer, hex)))
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({"d841 42 a000", "d828 82 8101 8119a000"})
    void aListOfWholeNumbersTakesTheSameForms(String hex) {
        ObjectNode request = example("feedback");
        request.get("users").forEach(user -> ((ObjectNode) user).remove(List.of("tpcRnti", "tpcIndex")));
        JsonNode plain = ok(post("allocations", edited(request, "/feedback/reservedRntis", "[40960]")));
        assertThat(ok(postWith("allocations", request, "/feedback/reservedRntis", hex))
                        .get("feedback"))
                .isEqualTo(plain.get("feedback"))
                .isNotEqualTo(ok(post("allocations", request)).get("feedback"));
    }

    private static ObjectNode allocation() {
        return edited(edited(TWO_USERS, "/powersWatts", null), "/solver", "{}");
    }

    private static String faultAt(String pointer, HttpResponse<byte[]> response) {
        JsonNode first = refused(400, response).at("/errors/0");
        assertThat(first.get("pointer").asString()).as("%s", first).isEqualTo(pointer);
        return first.get("detail").asString();
    }
}
