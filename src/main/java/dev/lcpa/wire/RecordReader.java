package dev.lcpa.wire;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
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
    private final List<ValueReader> readers = new ArrayList<>();
    private final Function<@Nullable Object[], Object> builder;

    private final String advice;

    RecordReader(Class<?> type) {
        builder = builderOf(type);
        ShapeAdvice given = type.getAnnotation(ShapeAdvice.class);
        advice = given == null ? "" : ". " + given.value();
    }

    /** Lists the record's fields, and returns what makes it of their values. */
    private Function<@Nullable Object[], Object> builderOf(Class<?> type) {
        List<Function<@Nullable Object[], ?>> parts = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            if (component.getName().equals(Records.INLINE)) {
                parts.add(builderOf(component.getType()));
            } else {
                int position = readers.size();
                positions.put(component.getName(), position);
                readers.add(readerOf(component));
                parts.add(values -> values[position]);
            }
        }
        Constructor<?> constructor = constructorOf(type);
        return values -> {
            @Nullable Object[] arguments = new Object[parts.size()];
            Arrays.setAll(arguments, part -> parts.get(part).apply(values));
            try {
                return constructor.newInstance(arguments);
            } catch (ReflectiveOperationException impossible) {
                throw new IllegalStateException("A wire record takes any values", impossible);
            }
        };
    }

    private static ValueReader readerOf(RecordComponent component) {
        Limited limited = component.getAnnotation(Limited.class);
        ValueReader reader =
                ValueReaders.of(component.getGenericType(), limited == null ? List.of() : List.of(limited.value()));
        return limited == null || limited.numbers().length == 0
                ? reader
                : context -> context.readWithin(limited.numbers()[0], reader);
    }

    private static Constructor<?> constructorOf(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor;
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException("Every record has a canonical constructor", impossible);
        }
    }

    @Override
    public @Nullable Object read(ParseContext context) {
        if (!context.expect(JsonToken.START_OBJECT, "an object", advice)) {
            return null;
        }
        context.charge(Footprint.RECORD);
        JsonParser parser = context.parser();
        @Nullable Object[] values = new Object[readers.size()];
        boolean[] seen = new boolean[readers.size()];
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
                values[position] = isNull ? null : readers.get(position).read(context);
            }
        }
        return builder.apply(values);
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
