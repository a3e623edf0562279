package dev.lcpa.wire;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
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
            boolean ofIntegers = list.getActualTypeArguments()[0] == Integer.class;
            return context -> ofIntegers && context.isAtPackedNumbers()
                    ? readTypedIntegers(context, limit)
                    : readList(context, item, limit);
        }
        if (type instanceof ParameterizedType checked && checked.getRawType() == Checked.class) {
            ValueReader request = of(checked.getActualTypeArguments()[0], limits);
            return context -> context.readAlone(request);
        }
        if (type == double[].class) {
            return context -> context.numbers(limit);
        }
        if (type == double[][].class) {
            ValueReader row = of(double[].class, inner);
            return context -> {
                if (ShapedArray.startsAt(context)) {
                    return ShapedArray.readMatrix(context, limit, inner.isEmpty() ? null : inner.get(0));
                }
                List<@Nullable Object> rows = readList(context, row, limit);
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

    private static @Nullable List<@Nullable Object> readList(
            ParseContext context, ValueReader item, @Nullable Limit limit) {
        if (!context.expect(JsonToken.START_ARRAY, "a list")) {
            return null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        while (context.parser().nextToken() != JsonToken.END_ARRAY) {
            context.enforce(limit, items.size() + 1);
            context.charge(Footprint.LIST_ITEM);
            items.add(item.read(context));
        }
        return items;
    }

    private static @Nullable List<Integer> readTypedIntegers(ParseContext context, @Nullable Limit limit) {
        double[] numbers = context.numbers(limit);
        if (numbers != null && Arrays.stream(numbers).anyMatch(number -> number != (int) number)) {
            context.reject("must hold only whole numbers");
            return null;
        }
        return numbers == null
                ? null
                : Arrays.stream(numbers).mapToObj(number -> (int) number).toList();
    }

    private static ValueReader choiceOf(Class<?> type) {
        Map<String, ?> choices = Spellings.choicesOf(type);
        return context -> {
            String name = readText(context);
            if (name != null && !choices.containsKey(name)) {
                context.reject(Spellings.complaintAbout(name, choices));
            }
            return choices.get(name);
        };
    }

    private static @Nullable Double readDouble(ParseContext context) {
        double value = context.number();
        return Double.isNaN(value) ? null : value;
    }

    private static @Nullable Integer readInteger(ParseContext context) {
        Long value = readWhole(context, Integer.MAX_VALUE);
        return value == null ? null : value.intValue();
    }

    private static @Nullable Long readLong(ParseContext context) {
        return readWhole(context, LARGEST_EXACT);
    }

    private static @Nullable Long readWhole(ParseContext context, long largest) {
        double value = context.number();
        if (value == Math.rint(value) && Math.abs(value) <= (double) largest) {
            return (long) value;
        }
        context.reject("must be a whole number of at most " + largest + " in size");
        return null;
    }

    private static @Nullable Boolean readBoolean(ParseContext context) {
        if (context.parser().currentToken() == JsonToken.VALUE_FALSE) {
            return context.expectNoTag() ? false : null;
        }
        return context.expect(JsonToken.VALUE_TRUE, "true or false") ? true : null;
    }

    private static @Nullable String readText(ParseContext context) {
        if (!context.expect(JsonToken.VALUE_STRING, "text in quotes")) {
            return null;
        }
        String text = context.parser().getString();
        context.charge(Footprint.of(text));
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                context.reject("holds half of a surrogate pair, which is not Unicode text");
                return null;
            }
            at += Character.charCount(codePoint);
        }
        return text;
    }
}
