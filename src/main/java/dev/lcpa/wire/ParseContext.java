package dev.lcpa.wire;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.JsonToken;

/** The state of reading one request: a whole body, or a {@link Checked} part of one. */
final class ParseContext {

    private final JsonParser parser;
    private final CborTags tags;
    private final ReadingRules rules;
    private final Violations violations;

    /** How many objects and lists enclose this request. */
    private final int depth;

    private double[] numbers = new double[16];

    /** A limit on all the numbers within the value that is being read, and their count so far. */
    private @Nullable Limit totalLimit;

    private int total;

    /** The parser is on the request's first token. */
    ParseContext(JsonParser parser, ReadingRules rules, Violations violations) {
        this.parser = parser;
        tags = new CborTags(parser);
        this.rules = rules;
        this.violations = violations;
        depth = parser.streamReadContext().getNestingDepth()
                - (parser.currentToken().isStructStart() ? 1 : 0);
    }

    JsonParser parser() {
        return parser;
    }

    /** The {@link CborTags#meaning} of the current token. */
    int tag() {
        return tags.meaning();
    }

    boolean isWholeBody() {
        return depth == 0;
    }

    void enforce(@Nullable Limit limit, int count) {
        if (limit != null && count > rules.most(limit)) {
            throw new LimitExceededException(limit, rules.most(limit));
        }
    }

    /** Claims heap for what is about to be built; see {@link Footprint}. */
    void charge(long bytes) {
        rules.charge(bytes);
    }

    /** Reads the current value, and refuses it as soon as its arrays together pass the limit. */
    @Nullable
    Object readWithin(Limit limit, ValueReader reader) {
        totalLimit = limit;
        total = 0;
        Object value = reader.read(this);
        totalLimit = null;
        return value;
    }

    /** Reads the current value as a request of its own. */
    Checked<Object> readAlone(ValueReader reader) {
        ParseContext inner = new ParseContext(parser, rules, new Violations());
        try {
            return Checked.valid(rules.requireValid(reader.read(inner), inner.violations));
        } catch (InvalidRequestException invalid) {
            charge(Footprint.of(invalid));
            return inner.skipRest(invalid);
        } catch (LimitExceededException exceeded) {
            if (exceeded.concernsTheWholeBody()) {
                throw exceeded;
            }
            return inner.skipRest(exceeded);
        }
    }

    private Checked<Object> skipRest(RuntimeException refusal) {
        skipOutOf(depth + 1);
        return Checked.refused(refusal);
    }

    /** Moves to the last token of the object or list that is this deep. */
    void skipOutOf(int nestingDepth) {
        while (parser.streamReadContext().getNestingDepth() >= nestingDepth) {
            skipToken();
        }
    }

    /** Skipped text is not free: CBOR may refer back to it, so its parser can keep it. */
    private void skipToken() {
        skipBytes();
        JsonToken token = parser.nextToken();
        if (token == null) {
            throw new InvalidRequestException("", "is cut short");
        }
        if (!token.isNumeric()) {
            charge(Footprint.SKIPPED_TOKEN);
        }
    }

    /** A byte string may be far longer than any other token. */
    private void skipBytes() {
        if (parser.currentToken() == JsonToken.VALUE_EMBEDDED_OBJECT) {
            parser.readBinaryValue(new OutputStream() {
                @Override
                public void write(int oneByte) {
                    ShortTokens.noteProgress(parser);
                }

                @Override
                public void write(byte[] bytes, int offset, int length) {
                    write(0);
                }
            });
        }
    }

    /** Reports the current value, and moves to its last token. */
    void reject(String detail) {
        if (parser.currentToken().isStructStart()) {
            skipOutOf(parser.streamReadContext().getNestingDepth());
        }
        skipBytes();
        report("", detail);
    }

    private void report(String within, String detail) {
        JsonPointer pointer = parser.streamReadContext().pathAsPointer();
        for (int level = 0; level < depth; level++) {
            pointer = pointer.tail();
        }
        violations.add(pointer + within, detail);
        if (violations.isFull()) {
            throw violations.toException();
        }
    }

    /** Whether no tag changes the meaning of the current value; if one does, the value is rejected. */
    boolean expectNoTag() {
        if (tag() == CborTags.NONE) {
            return true;
        }
        reject(tags.complaint());
        return false;
    }

    /** Whether the current value starts with this token, and has no tag; if not, it is rejected. */
    boolean expect(JsonToken token, String kind) {
        return expect(token, kind, "");
    }

    boolean expect(JsonToken token, String kind, String advice) {
        if (!expectNoTag()) {
            return false;
        }
        if (parser.currentToken() == token) {
            return true;
        }
        reject("must be " + kind + ", but is " + found() + advice);
        return false;
    }

    /** The current value as a finite number, or NaN once it is rejected. */
    double number() {
        boolean whole = parser.currentToken() == JsonToken.VALUE_NUMBER_INT;
        if (!expect(whole ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_NUMBER_FLOAT, "a number")) {
            return Double.NaN;
        }
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)) {
            reject("must be a finite number");
            return Double.NaN;
        }
        // Adding zero turns −0 into 0.
        return value + 0.0;
    }

    /** The current value as an array of numbers, with no boxing. */
    double @Nullable [] numbers(@Nullable Limit limit) {
        long most = limit == null ? Long.MAX_VALUE : rules.most(limit);
        boolean packed = isAtPackedNumbers();
        double[] values = ShapedArray.startsAt(this)
                ? ShapedArray.readList(this, limit)
                : numbers(most, count -> enforce(limit, count));
        if (packed && values != null) {
            requireFinite(values, -1);
        }
        return values;
    }

    /** Whether the current value is in one of the forms that CBOR has for an array of numbers. */
    boolean isAtPackedNumbers() {
        return parser.currentToken() == JsonToken.VALUE_EMBEDDED_OBJECT || ShapedArray.startsAt(this);
    }

    /** As {@link #numbers}, where the count is known. Those of a typed array are not yet checked. */
    double @Nullable [] rawNumbers(long expected) {
        enforce(totalLimit, (int) Math.min(Integer.MAX_VALUE, total + expected));
        return numbers(Long.MAX_VALUE, count -> {});
    }

    /** Rejects each infinity and NaN of the array that was just read, which is a matrix's row unless that is −1. */
    void requireFinite(double[] values, int row) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                values[i] = Double.NaN;
                report((row < 0 ? "/" : "/" + row + "/") + i, "must be a finite number");
            }
        }
    }

    private double @Nullable [] numbers(long most, IntConsumer checkCount) {
        double[] values = parser.currentToken() == JsonToken.VALUE_EMBEDDED_OBJECT
                ? TypedArray.read(this, count -> {
                    checkCount.accept(count);
                    enforce(totalLimit, total + count);
                })
                : listedNumbers(most, checkCount);
        total += values == null ? 0 : values.length;
        enforce(totalLimit, total);
        return values;
    }

    private double @Nullable [] listedNumbers(long most, IntConsumer checkCount) {
        if (!expect(JsonToken.START_ARRAY, "a list of numbers")) {
            return null;
        }
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (count >= most) {
                checkCount.accept(count + 1);
            }
            if (count == numbers.length) {
                charge(2L * count * Double.BYTES);
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = number();
        }
        charge(count * Footprint.NUMBER);
        return Arrays.copyOf(numbers, count);
    }

    private String found() {
        return switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + Violations.quote(parser.getString());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> "a number";
            case VALUE_TRUE, VALUE_FALSE, VALUE_NULL -> parser.getString();
            default -> "binary data";
        };
    }
}
