package dev.lcpa.ops.warmup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.http.MediaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.cbor.CBORGenerator;
import tools.jackson.dataformat.cbor.CBORMapper;

/**
 * The calls that the warm-up makes. The service draws their cells itself, so one past the operator's limits is left out.
 *
 * @param plain on the paper's link, where the way through the server is most of a call
 * @param real on the real link, where the solver is
 */
record SampleCalls(List<Call> plain, List<Call> real) {
    private static final int SMALL_CALLS_PER_LARGE = 8;
    private static final int FLOAT32_LITTLE_ENDIAN = 85;

    record Call(String path, String type, byte[] body) {}

    static SampleCalls drawnThrough(LoopbackConnector loopback) throws IOException {
        List<Call> plain = new ArrayList<>();
        List<Call> real = new ArrayList<>();
        for (int seed = 0; seed < SMALL_CALLS_PER_LARGE; seed++) {
            draw(loopback, "\"seed\": " + seed).ifPresent(cell -> plain.add(json("allocations", cell)));
        }
        draw(loopback, "\"preset\": \"cnn-svm-100\"")
                .ifPresent(cell -> plain.addAll(List.of(json("allocations", cell), cbor(cell))));
        String table = "\"link\": {\"mcs\": {\"table\": \"qam64\"}}";
        String macro = "\"preset\": \"nr-macro\", \"userCount\": 6";
        for (String scenario :
                List.of(table, table + ", \"preset\": \"cnn-svm-50\"", macro, macro + ", \"snapshots\": 8")) {
            draw(loopback, scenario).ifPresent(cell -> real.add(json("allocations", cell)));
        }
        draw(loopback, macro).ifPresent(cell -> real.add(json("schedules", cell.put("maxLayers", 2))));
        draw(loopback, "\"preset\": \"nr-edge\", \"userCount\": 48").ifPresent(cell -> {
            real.add(json("quotas", cell));
            real.add(json("schedules", cell.put("maxLayers", 1).put("sharing", "band")));
        });
        return new SampleCalls(plain, real);
    }

    private static Optional<ObjectNode> draw(LoopbackConnector loopback, String fields) throws IOException {
        LoopbackConnector.Answer answer = loopback.post(
                "/api/v1/scenarios",
                MediaType.APPLICATION_JSON_VALUE,
                ("{" + fields + "}").getBytes(StandardCharsets.UTF_8));
        return answer.isOk() ? Optional.of((ObjectNode) JsonMapper.shared().readTree(answer.body())) : Optional.empty();
    }

    private static Call json(String route, JsonNode cell) {
        return new Call(
                "/api/v1/" + route,
                MediaType.APPLICATION_JSON_VALUE,
                JsonMapper.shared().writeValueAsBytes(cell));
    }

    private static Call cbor(JsonNode cell) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (CBORGenerator out = (CBORGenerator) CBORMapper.shared().createGenerator(body)) {
            write(cell, out);
        }
        return new Call("/api/v1/allocations", MediaType.APPLICATION_CBOR_VALUE, body.toByteArray());
    }

    /** With each list of numbers as a typed array. */
    private static void write(JsonNode value, CBORGenerator out) {
        if (value.path(0).isNumber()) {
            ByteBuffer floats = ByteBuffer.allocate(Float.BYTES * value.size()).order(ByteOrder.LITTLE_ENDIAN);
            value.forEach(number -> floats.putFloat((float) number.doubleValue()));
            out.writeTag(FLOAT32_LITTLE_ENDIAN).writeBinary(floats.array());
        } else if (value.isArray()) {
            out.writeStartArray(value, value.size());
            value.forEach(item -> write(item, out));
            out.writeEndArray();
        } else if (value.isObject()) {
            out.writeStartObject(value, value.size());
            value.forEachEntry((name, field) -> {
                out.writeName(name);
                write(field, out);
            });
            out.writeEndObject();
        } else {
            out.writeTree(value);
        }
    }
}
