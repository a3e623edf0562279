package dev.lcpa.wire;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The numbers of a CBOR typed array (RFC 8746), decoded as its bytes arrive, so that limits apply before it is whole. */
final class TypedArray extends OutputStream {
    private final ParseContext context;
    private final IntConsumer checkCount;
    private final ElementType type;
    private final int width;

    /** The bytes of a number that straddles two reads. */
    private final byte[] partial = new byte[Double.BYTES];

    private int partialLength;
    private @Nullable LimitExceededException pastLimit;
    private double[] numbers = new double[0];
    private int count;

    private TypedArray(ParseContext context, ElementType type, IntConsumer checkCount) {
        this.context = context;
        this.checkCount = checkCount;
        this.type = type;
        width = type.width();
    }

    /**
     * Reads the current byte string, or rejects it and returns null. Its numbers may not be finite.
     *
     * @param checkCount throws if so many numbers are past a limit
     */
    static double @Nullable [] read(ParseContext context, IntConsumer checkCount) {
        ElementType type = ElementType.of(context.tag());
        if (type == null) {
            if (context.expectNoTag()) {
                context.reject("must be a list of numbers or a typed array (RFC 8746), but is binary data with no tag");
            }
            return null;
        }
        TypedArray array = new TypedArray(context, type, checkCount);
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
        ByteBuffer source = ByteBuffer.wrap(bytes, offset, length).order(type.order());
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
            decode(ByteBuffer.wrap(partial, 0, width).order(type.order()));
            partialLength = 0;
        }
    }

    private void decode(ByteBuffer source) {
        int whole = source.remaining() / width;
        type.decode(source, numbers, count, whole);
        count += whole;
    }
}
