package dev.lcpa.api.http;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded changes to a request: to its values, which reach the solvers, and to its bytes, which test the parsers. */
final class Mutator {

    private static final double[] EDGES = {
        0,
        -0.0,
        1,
        -1,
        0.5,
        100,
        300,
        -300,
        1e-33,
        1e-12,
        1e12,
        1e15,
        1e27,
        1e30,
        1e-300,
        1e300,
        Double.MIN_VALUE,
        Double.MAX_VALUE,
        Double.NaN,
        Double.NEGATIVE_INFINITY
    };

    private static final JsonNode ODD_VALUES = JsonMapper.shared().readTree("""
            [null, true, "", "1", "a\\nb", [], [[]], [null], {}, {"": {}}, 123456789012345678901234567890]""");

    private final Random random;

    Mutator(long seed) {
        random = new Random(seed);
    }

    /** A copy with one to three values replaced. */
    JsonNode edit(JsonNode request) {
        JsonNode copy = request.deepCopy();
        List<Place> places = new ArrayList<>();
        collect(copy, places);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            Place place = places.get(random.nextInt(places.size()));
            JsonNode other = places.get(random.nextInt(places.size())).value();
            place.setter().accept(replacementFor(place.value(), other));
        }
        return copy;
    }

    /** Half of the time, the bytes with a short stretch dropped, repeated or overwritten. */
    byte[] damage(byte[] bytes) {
        if (random.nextBoolean()) {
            return bytes;
        }
        int start = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, start + random.nextInt(4));
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(bytes, 0, start);
        for (int added = random.nextInt(4); added > 0; added--) {
            damaged.write(random.nextBoolean() ? random.nextInt(256) : bytes[random.nextInt(bytes.length)]);
        }
        if (random.nextInt(10) > 0) {
            damaged.write(bytes, end, bytes.length - end);
        }
        return damaged.toByteArray();
    }

    private JsonNode replacementFor(JsonNode value, JsonNode other) {
        if (value.isNumber() && random.nextInt(8) > 0) {
            double scaled = value.asDouble() * Math.pow(10, random.nextInt(-12, 13));
            return DoubleNode.valueOf(random.nextBoolean() ? scaled : EDGES[random.nextInt(EDGES.length)]);
        }
        return (random.nextBoolean() ? other : ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))).deepCopy();
    }

    private static void collect(JsonNode node, List<Place> places) {
        if (node instanceof ObjectNode object) {
            object.forEachEntry((name, value) -> places.add(new Place(value, other -> object.set(name, other))));
        } else if (node instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
                int index = i;
                places.add(new Place(list.get(index), other -> list.set(index, other)));
            }
        }
        node.forEach(child -> collect(child, places));
    }

    private record Place(JsonNode value, Consumer<JsonNode> setter) {}
}
