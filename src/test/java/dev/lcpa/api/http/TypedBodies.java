package dev.lcpa.api.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.cbor.CBORMapper;

/**
 * Writes a request as CBOR with the typed arrays of RFC 8746, byte by byte.
 *
 * @param arrayTag 81, 82, 85 or 86
 * @param matrixTag 40 or 1040, or 0 for a list of rows
 */
public record TypedBodies(int arrayTag, int matrixTag) {
    public byte[] of(JsonNode request) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(request, out);
        return out.toByteArray();
    }

    private void write(JsonNode value, ByteArrayOutputStream out) {
        if (value.path(0).isNumber()) {
            writeNumbers(value.valueStream().toList(), out);
        } else if (matrixTag > 0 && value.path(0).path(0).isNumber()) {
            int rows = value.size();
            int columns = value.get(0).size();
            head(6, matrixTag, out);
            head(4, 2, out);
            head(4, 2, out);
            head(0, rows, out);
            head(0, columns, out);
            writeNumbers(
                    matrixTag == 40
                            ? value.valueStream().flatMap(JsonNode::valueStream).toList()
                            : IntStream.range(0, rows * columns)
                                    .mapToObj(i -> value.path(i % rows).path(i / rows))
                                    .toList(),
                    out);
        } else if (value.isArray()) {
            head(4, value.size(), out);
            value.forEach(item -> write(item, out));
        } else if (value.isObject()) {
            head(5, value.size(), out);
            value.forEachEntry((name, field) -> {
                out.writeBytes(CBORMapper.shared().writeValueAsBytes(name));
                write(field, out);
            });
        } else {
            out.writeBytes(CBORMapper.shared().writeValueAsBytes(value));
        }
    }

    private void writeNumbers(List<JsonNode> numbers, ByteArrayOutputStream out) {
        boolean single = arrayTag % 2 == 1;
        ByteBuffer bytes = ByteBuffer.allocate(numbers.size() * (single ? 4 : 8))
                .order(arrayTag > 83 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        for (JsonNode number : numbers) {
            if (single) {
                bytes.putFloat((float) number.asDouble(0));
            } else {
                bytes.putDouble(number.asDouble(0));
            }
        }
        head(6, arrayTag, out);
        head(2, bytes.capacity(), out);
        out.writeBytes(bytes.array());
    }

    private static void head(int majorType, int argument, ByteArrayOutputStream out) {
        out.writeBytes(ByteBuffer.allocate(5)
                .put((byte) (majorType << 5 | 26))
                .putInt(argument)
                .array());
    }
}
