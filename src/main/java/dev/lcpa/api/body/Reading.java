package dev.lcpa.api.body;

import dev.lcpa.api.problem.Violations;
import dev.lcpa.ops.Limit;
import dev.lcpa.ops.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** The state of reading one body. */
final class Reading {

    private final JsonParser parser;
    private final Limits limits;
    private final Violations violations;
    private double[] numbers = new double[16];

    Reading(JsonParser parser, Limits limits, Violations violations) {
        this.parser = parser;
        this.limits = limits;
        this.violations = violations;
    }

    JsonParser parser() {
        return parser;
    }

    void enforce(@Nullable Limit limit, int count) {
        if (limit != null) {
            limits.enforce(limit, count);
        }
    }

    /** Reports the current value, and moves to its last token. */
    void reject(String detail) {
        parser.skipChildren();
        violations.add(parser.streamReadContext().pathAsPointer().toString(), detail);
        if (violations.isFull()) {
            throw violations.toException();
        }
    }

    /** Whether the current value starts with this token; if not, it is rejected. */
    boolean expect(JsonToken token, String kind) {
        if (parser.currentToken() == token) {
            return true;
        }
        reject("must be " + kind + ", but is " + found());
        return false;
    }

    /** The current value as a finite number, or NaN once it is rejected. */
    double number() {
        JsonToken token = parser.currentToken();
        if (token != JsonToken.VALUE_NUMBER_INT && !expect(JsonToken.VALUE_NUMBER_FLOAT, "a number")) {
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
        if (!expect(JsonToken.START_ARRAY, "a list of numbers")) {
            return null;
        }
        long most = limit == null ? Long.MAX_VALUE : limits.of(limit);
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (count >= most) {
                enforce(limit, count + 1);
            }
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = number();
        }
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
