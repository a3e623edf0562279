package dev.lcpa.wire;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a list or a whole matrix in CBOR's form [sizes, numbers] (RFC 8746 §3.1). Null is a value that was rejected. */
final class ShapedArray {

    private ShapedArray() {}

    static boolean startsAt(ParseContext context) {
        int tag = context.tag();
        return context.parser().currentToken() == JsonToken.START_ARRAY
                && (tag == CborTags.BY_ROWS || tag == CborTags.BY_COLUMNS);
    }

    /** Its numbers may not be finite. */
    static double @Nullable [] readList(ParseContext context, @Nullable Limit limit) {
        int[] sizes = readSizes(context, 1, "[[length], numbers] under its CBOR tag, with one size");
        if (sizes == null) {
            return null;
        }
        context.enforce(limit, sizes[0]);
        return readNumbers(context, sizes[0], String.valueOf(sizes[0]));
    }

    static double @Nullable [][] readMatrix(
            ParseContext context, @Nullable Limit rowLimit, @Nullable Limit columnLimit) {
        boolean byRows = context.tag() == CborTags.BY_ROWS;
        int[] sizes = readSizes(context, 2, "[[rows, columns], numbers] under its CBOR tag, with two sizes");
        if (sizes == null) {
            return null;
        }
        int rows = sizes[0];
        int columns = sizes[1];
        context.enforce(rowLimit, rows);
        context.enforce(columnLimit, columns);
        double[] numbers = readNumbers(context, (long) rows * columns, rows + " × " + columns);
        if (numbers == null) {
            return null;
        }
        context.charge(rows * Footprint.LIST_ITEM);
        double[][] matrix = new double[rows][];
        for (int row = 0; row < rows; row++) {
            int first = row;
            matrix[row] = byRows
                    ? Arrays.copyOfRange(numbers, row * columns, (row + 1) * columns)
                    : IntStream.range(0, columns)
                            .mapToDouble(column -> numbers[first + column * rows])
                            .toArray();
            context.requireFinite(matrix[row], row);
        }
        return matrix;
    }

    /** Moves on to the first token of the numbers. */
    private static int @Nullable [] readSizes(ParseContext context, int dimensions, String form) {
        JsonParser parser = context.parser();
        int depth = parser.streamReadContext().getNestingDepth();
        int[] sizes = new int[dimensions];
        boolean valid = nextIsPlain(context, JsonToken.START_ARRAY);
        for (int i = 0; valid && i < dimensions; i++) {
            sizes[i] = nextIsPlain(context, JsonToken.VALUE_NUMBER_INT) ? (int) parser.getDoubleValue() : 0;
            valid = sizes[i] > 0;
        }
        if (valid && parser.nextToken() == JsonToken.END_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            return sizes;
        }
        context.skipOutOf(depth);
        context.reject("must be " + form + " of at least 1");
        return null;
    }

    private static boolean nextIsPlain(ParseContext context, JsonToken token) {
        return context.parser().nextToken() == token && context.tag() == CborTags.NONE;
    }

    private static double @Nullable [] readNumbers(ParseContext context, long count, String shape) {
        double[] numbers = context.rawNumbers(count);
        int depth = context.parser().streamReadContext().getNestingDepth();
        if (numbers != null && numbers.length == count && context.parser().nextToken() == JsonToken.END_ARRAY) {
            return numbers;
        }
        context.skipOutOf(depth);
        context.reject("must hold one array of " + shape + " numbers after its sizes");
        return null;
    }
}
