package dev.lcpa.api.body;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lcpa.api.problem.Violations;
import dev.lcpa.ops.Limit;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A reader for each type that a request record may hold. None converts: "5" is not a number, and 5 is not text. */
final class ValueReaders {

    /** Past this, a double no longer tells whole numbers apart. */
    private static final long LARGEST_EXACT = (1L << 53) - 1;

    private static final Map<Class<?>, ValueReader> SCALARS = Map.of(
            Double.class, ValueReaders::readDouble,
            Integer.class, ValueReaders::readInteger,
            Long.class, ValueReaders::readLong,
            Boolean.class, ValueReaders::readBoolean,
            String.class, ValueReaders::readText);

    private ValueReaders() {}

    static ValueReader of(Type type, List<Limit> limits) {
        Limit limit = limits.isEmpty() ? null : limits.get(0);
        List<Limit> inner = limits.isEmpty() ? limits : limits.subList(1, limits.size());
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            ValueReader item = of(list.getActualTypeArguments()[0], inner);
            return reading -> readList(reading, item, limit);
        }
        if (type instanceof ParameterizedType checked && checked.getRawType() == Checked.class) {
            ValueReader request = of(checked.getActualTypeArguments()[0], limits);
            return reading -> reading.readAlone(request);
        }
        if (type == double[].class) {
            return reading -> reading.numbers(limit);
        }
        if (type == double[][].class) {
            ValueReader row = of(double[].class, inner);
            return reading -> {
                List<@Nullable Object> rows = readList(reading, row, limit);
                return rows == null ? null : rows.toArray(new double[0][]);
            };
        }
        if (type instanceof Class<?> plain && plain.isRecord()) {
            return new RecordReader(plain);
        }
        if (type instanceof Class<?> plain && plain.isEnum()) {
            return choiceOf(plain);
        }
        ValueReader scalar = type instanceof Class<?> plain ? SCALARS.get(plain) : null;
        if (scalar == null) {
            throw new IllegalArgumentException("A request record cannot hold " + type);
        }
        return scalar;
    }

    private static @Nullable List<@Nullable Object> readList(Reading reading, ValueReader item, @Nullable Limit limit) {
        if (!reading.expect(JsonToken.START_ARRAY, "a list")) {
            return null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        while (reading.parser().nextToken() != JsonToken.END_ARRAY) {
            reading.enforce(limit, items.size() + 1);
            reading.charge(Footprint.LIST_ITEM);
            items.add(item.read(reading));
        }
        return items;
    }

    /** An enum, by the {@link JsonProperty} names of its constants. */
    private static ValueReader choiceOf(Class<?> type) {
        Map<String, Object> choices = new LinkedHashMap<>();
        for (Field field : type.getFields()) {
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(field.getName())) {
                    choices.put(field.getAnnotation(JsonProperty.class).value(), constant);
                }
            }
        }
        return reading -> {
            String name = readText(reading);
            if (name != null && !choices.containsKey(name)) {
                reading.reject(
                        "must be one of " + String.join(", ", choices.keySet()) + ", but is " + Violations.quote(name));
            }
            return choices.get(name);
        };
    }

    private static @Nullable Double readDouble(Reading reading) {
        double value = reading.number();
        return Double.isNaN(value) ? null : value;
    }

    private static @Nullable Integer readInteger(Reading reading) {
        Long value = readWhole(reading, Integer.MAX_VALUE);
        return value == null ? null : value.intValue();
    }

    private static @Nullable Long readLong(Reading reading) {
        return readWhole(reading, LARGEST_EXACT);
    }

    private static @Nullable Long readWhole(Reading reading, long largest) {
        double value = reading.number();
        if (value == Math.rint(value) && Math.abs(value) <= (double) largest) {
            return (long) value;
        }
        reading.reject("must be a whole number of at most " + largest + " in size");
        return null;
    }

    private static @Nullable Boolean readBoolean(Reading reading) {
        if (reading.parser().currentToken() == JsonToken.VALUE_FALSE) {
            return false;
        }
        return reading.expect(JsonToken.VALUE_TRUE, "true or false") ? true : null;
    }

    private static @Nullable String readText(Reading reading) {
        if (!reading.expect(JsonToken.VALUE_STRING, "text in quotes")) {
            return null;
        }
        String text = reading.parser().getString();
        reading.charge(Footprint.of(text));
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                reading.reject("holds half of a surrogate pair, which is not Unicode text");
                return null;
            }
            at += Character.charCount(codePoint);
        }
        return text;
    }
}
