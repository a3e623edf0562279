package dev.lcpa.api.http.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

class NumberRunParserTest {

    private int readInRuns;

    private static String numbers(long seed, int count) {
        Random random = new Random(seed);
        return random.doubles(count)
                .mapToObj(value -> Double.toString(value * Math.pow(10, random.nextInt(-20, 5))))
                .collect(Collectors.joining(seed % 2 == 0 ? "," : ", "));
    }

    /** Each number, and each other token or fault with its place. */
    private List<Object> read(JsonFactory factory, String json) {
        List<Object> seen = new ArrayList<>();
        try (JsonParser parser =
                factory.createParser(ObjectReadContext.empty(), new ByteArrayInputStream(json.getBytes(UTF_8)))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                seen.add(
                        token.isNumeric()
                                ? parser.getDoubleValue() + 0.0
                                : token + " " + parser.streamReadContext().pathAsPointer());
                if (token.isNumeric() && parser instanceof NumberRunParser runs) {
                    double[] run = new double[50];
                    int count = runs.readRun(run, 0, run.length);
                    readInRuns += count;
                    for (int i = 0; i < count; i++) {
                        seen.add(run[i]);
                    }
                }
            }
        } catch (JacksonException malformed) {
            seen.add(malformed.getLocation().getLineNr() + ":"
                    + malformed.getLocation().getColumnNr());
        }
        return seen;
    }

    private void assertReadsAsJacksonDoes(String json) {
        assertThat(read(new NumberRunFactory(JsonFactory.builder()), json)).isEqualTo(read(new JsonFactory(), json));
    }

    @Test
    void readsAMatrixAcrossManyBuffersAndMostOfItInRuns() {
        assertReadsAsJacksonDoes("[[" + numbers(1, 1000) + "],\n[" + numbers(2, 1000) + "]]");
        assertThat(readInRuns).isGreaterThan(1900);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0",
                "-0.0",
                "7",
                "1E+2",
                "1e-400",
                "1e999",
                "123456789012345678901234567890",
                "4.9e-324",
                " 1 ",
                "\n1",
                "\t1",
                "01",
                "-01",
                "+1",
                ".5",
                "1.",
                "1.e3",
                "1e",
                "1e+",
                "-",
                "--1",
                "0x10",
                "1f",
                "1d",
                "1_0",
                "1 2",
                "NaN",
                "Infinity",
                "",
                "null",
                "true",
                "\"1\"",
                "[1]",
                "{}",
                "1}",
                "1é",
                "1:",
                "1/",
                "1\u007f",
                "0.00000000000000000000000000000000000000000000000000000000000000000000000000000000000000001"
            })
    void anOddItemInALongRunReadsOrFailsAsItWouldAlone(String item) {
        assertReadsAsJacksonDoes("[" + numbers(3, 20) + "," + item + "," + numbers(4, 20) + "]");
    }
}
