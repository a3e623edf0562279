package dev.lcpa.api.http.body;

import dev.lcpa.ops.Limit;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a whole matrix in CBOR's form [[rows, columns], numbers] (RFC 8746 §3.1). */
final class TaggedMatrix {
    private static final int BY_ROWS = 40;
    private static final int BY_COLUMNS = 1040;

    private TaggedMatrix() {}

    static boolean startsAt(JsonParser parser) {
        int tag = TypedArray.tagOf(parser);
        return parser.currentToken() == JsonToken.START_ARRAY && (tag == BY_ROWS || tag == BY_COLUMNS);
    }

    /** Null once it has been rejected. */
    static double @Nullable [][] read(ParseContext context, @Nullable Limit rowLimit, @Nullable Limit columnLimit) {
        JsonParser parser = context.parser();
        boolean byRows = TypedArray.tagOf(parser) == BY_ROWS;
        int depth = parser.streamReadContext().getNestingDepth();
        int rows = parser.nextToken() == JsonToken.START_ARRAY ? nextSize(parser) : 0;
        int columns = rows > 0 ? nextSize(parser) : 0;
        if (columns == 0 || parser.nextToken() != JsonToken.END_ARRAY || parser.nextToken() == JsonToken.END_ARRAY) {
            return rejected(
                    context,
                    depth,
                    "must be [[rows, columns], numbers] under its CBOR tag, with two sizes of at least 1");
        }
        context.enforce(rowLimit, rows);
        context.enforce(columnLimit, columns);
        long size = (long) rows * columns;
        double[] numbers = context.rawNumbers(size);
        if (numbers == null || numbers.length != size || parser.nextToken() != JsonToken.END_ARRAY) {
            return rejected(
                    context, depth, "must hold one array of %s × %s numbers after its sizes".formatted(rows, columns));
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

    /** Zero if the next token is no size. */
    private static int nextSize(JsonParser parser) {
        return parser.nextToken() == JsonToken.VALUE_NUMBER_INT ? (int) Math.max(0, parser.getDoubleValue()) : 0;
    }

    private static double @Nullable [][] rejected(ParseContext context, int depth, String detail) {
        context.skipOutOf(depth);
        context.reject(detail);
        return null;
    }
}
