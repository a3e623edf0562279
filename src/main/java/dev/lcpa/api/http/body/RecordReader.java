package dev.lcpa.api.http.body;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Reads an object into a record, and carries on past a bad value. Jackson's own binding stops at the first, and buffers
 * unknown fields without bound. A field that is null counts as absent.
 */
final class RecordReader implements ValueReader {

    private static final LevenshteinDistance NEAR_SPELLING = new LevenshteinDistance(3);

    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final ValueReader[] readers;
    private final Constructor<?> constructor;

    RecordReader(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        readers = new ValueReader[components.length];
        for (int i = 0; i < components.length; i++) {
            Limited limited = components[i].getAnnotation(Limited.class);
            positions.put(components[i].getName(), i);
            readers[i] = ValueReaders.of(
                    components[i].getGenericType(), limited == null ? List.of() : List.of(limited.value()));
            if (limited != null && limited.numbers().length > 0) {
                ValueReader unbounded = readers[i];
                readers[i] = context -> context.readWithin(limited.numbers()[0], unbounded);
            }
        }
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException("Every record has a canonical constructor", impossible);
        }
    }

    @Override
    public @Nullable Object read(ParseContext context) {
        if (!context.expect(JsonToken.START_OBJECT, "an object")) {
            return null;
        }
        context.charge(Footprint.RECORD);
        JsonParser parser = context.parser();
        @Nullable Object[] values = new Object[readers.length];
        boolean[] seen = new boolean[readers.length];
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            Integer position = positions.get(name);
            boolean nameIsTagged = context.tag() != CborTags.NONE;
            boolean isNull = parser.nextToken() == JsonToken.VALUE_NULL && context.tag() == CborTags.NONE;
            if (nameIsTagged) {
                context.reject("has a CBOR tag on its name; send the name as plain text");
            } else if (position == null) {
                context.reject("is not a field here. " + hintFor(name));
            } else if (seen[position]) {
                context.reject("is given twice; keep one");
            } else {
                seen[position] = true;
                values[position] = isNull ? null : readers[position].read(context);
            }
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException impossible) {
            throw new IllegalStateException("A wire record takes any values", impossible);
        }
    }

    private String hintFor(String unknown) {
        return positions.keySet().stream()
                .filter(name -> distance(name, unknown) >= 0 && 2 * distance(name, unknown) < name.length())
                .min(Comparator.comparingInt(name -> distance(name, unknown)))
                .map(name -> "Did you mean " + name + "?")
                .orElseGet(() -> "The fields are " + String.join(", ", positions.keySet()));
    }

    /** Negative if the two are far apart. */
    private static int distance(String name, String other) {
        return NEAR_SPELLING.apply(name.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    }
}
