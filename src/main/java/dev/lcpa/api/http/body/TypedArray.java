package dev.lcpa.api.http.body;

import dev.lcpa.ops.LimitExceededException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.dataformat.cbor.CBORParser;

/** The numbers of a CBOR typed array (RFC 8746), decoded as its bytes arrive, so that limits apply before it is whole. */
final class TypedArray extends OutputStream {
    private static final int FLOAT32_BIG_ENDIAN = 81;
    private static final int FLOAT64_BIG_ENDIAN = 82;
    private static final int LITTLE_ENDIAN_BIT = 4;

    private final ParseContext context;
    private final IntConsumer checkCount;
    private final int width;
    private final ByteOrder order;

    /** The bytes of a number that straddles two reads. */
    private final byte[] partial = new byte[Double.BYTES];

    private int partialLength;
    private @Nullable LimitExceededException pastLimit;
    private double[] numbers = new double[0];
    private int count;

    private TypedArray(ParseContext context, int tag, IntConsumer checkCount) {
        this.context = context;
        this.checkCount = checkCount;
        width = (tag & ~LITTLE_ENDIAN_BIT) == FLOAT32_BIG_ENDIAN ? Float.BYTES : Double.BYTES;
        order = (tag & LITTLE_ENDIAN_BIT) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** The current value's only CBOR tag; −1 if it has none, or several. */
    static int tagOf(JsonParser parser) {
        return parser instanceof CBORParser cbor && cbor.getCurrentTags().size() == 1 ? cbor.getCurrentTag() : -1;
    }

    /**
     * Reads the current byte string, or rejects it and returns null. Its numbers may not be finite.
     *
     * @param checkCount throws if so many numbers are past a limit
     */
    static double @Nullable [] read(ParseContext context, IntConsumer checkCount) {
        int tag = tagOf(context.parser());
        int bigEndianTag = tag & ~LITTLE_ENDIAN_BIT;
        if (bigEndianTag != FLOAT32_BIG_ENDIAN && bigEndianTag != FLOAT64_BIG_ENDIAN) {
            context.reject(
                    "must be a list of numbers, or a typed array of float32 or float64 (CBOR tag 81, 82, 85 or 86), but is binary data"
                            + (tag < 0 ? "" : " with tag " + tag));
            return null;
        }
        TypedArray array = new TypedArray(context, tag, checkCount);
        context.parser().readBinaryValue(array);
        if (array.pastLimit != null) {
            throw array.pastLimit;
        }
        if (array.partialLength > 0) {
            context.reject("must have %s bytes for each number, but has %s left over; check its tag"
                    .formatted(array.width, array.partialLength));
            return null;
        }
        return array.count == array.numbers.length ? array.numbers : Arrays.copyOf(array.numbers, array.count);
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        ShortTokens.noteProgress(context.parser());
        int total = count + (partialLength + length) / width;
        if (!isWithinLimit(total)) {
            return;
        }
        context.charge((total - count) * Footprint.NUMBER);
        if (total > numbers.length) {
            numbers = Arrays.copyOf(numbers, Math.max(total, count + count / 2));
        }
        ByteBuffer source = ByteBuffer.wrap(bytes, offset, length).order(order);
        if (partialLength > 0) {
            fillPartial(source);
        }
        decode(source);
        fillPartial(source);
    }

    /** The parser cannot resume inside a byte string, so where the body goes on, the refusal waits for its end. */
    private boolean isWithinLimit(int total) {
        try {
            if (pastLimit == null) {
                checkCount.accept(total);
            }
        } catch (LimitExceededException exceeded) {
            if (context.isWholeBody()) {
                throw exceeded;
            }
            pastLimit = exceeded;
        }
        return pastLimit == null;
    }

    private void fillPartial(ByteBuffer source) {
        int taken = Math.min(source.remaining(), width - partialLength);
        source.get(partial, partialLength, taken);
        partialLength += taken;
        if (partialLength == width) {
            decode(ByteBuffer.wrap(partial, 0, width).order(order));
            partialLength = 0;
        }
    }

    private void decode(ByteBuffer source) {
        int start = source.position();
        int whole = source.remaining() / width;
        double[] into = numbers;
        int first = count;
        for (int i = 0; i < whole; i++) {
            // Adding zero turns −0 into 0.
            into[first + i] = 0.0
                    + (width == Float.BYTES
                            ? source.getFloat(start + i * Float.BYTES)
                            : source.getDouble(start + i * Double.BYTES));
        }
        count += whole;
        source.position(start + whole * width);
    }
}
