package dev.lcpa.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * How a typed array holds each number. Its tag has the bits 010fsell: float, signed, little-endian and length (RFC 8746
 * §2.1).
 *
 * @param width in bytes
 */
record ElementType(boolean isFloat, boolean isSigned, ByteOrder order, int width) {
    private static final int FIRST_TAG = 64;
    private static final int RESERVED_TAG = 76;
    private static final int LAST_TAG = 87;

    /** Null for any other tag, and for floats of 128 bits. */
    static @Nullable ElementType of(int tag) {
        boolean isFloat = (tag & 0b10000) != 0;
        int width = (isFloat ? 2 : 1) << (tag & 0b11);
        if (tag < FIRST_TAG || tag > LAST_TAG || tag == RESERVED_TAG || width > Double.BYTES) {
            return null;
        }
        ByteOrder order = (tag & 0b100) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return new ElementType(isFloat, (tag & 0b1000) != 0, order, width);
    }

    /** Takes this many numbers from a buffer in this type's byte order. Adding zero turns −0 into 0. */
    void decode(ByteBuffer bytes, double[] into, int first, int count) {
        int start = bytes.position();
        // The usual two have loops of their own, whose constant stride makes them faster.
        if (isFloat && width == Double.BYTES) {
            for (int i = 0; i < count; i++) {
                into[first + i] = 0.0 + bytes.getDouble(start + i * Double.BYTES);
            }
        } else if (isFloat && width == Float.BYTES) {
            for (int i = 0; i < count; i++) {
                into[first + i] = 0.0 + bytes.getFloat(start + i * Float.BYTES);
            }
        } else {
            for (int i = 0; i < count; i++) {
                int index = start + i * width;
                into[first + i] = 0.0 + (isFloat ? ofHalf(bytes.getShort(index)) : integerAt(bytes, index));
            }
        }
        bytes.position(start + count * width);
    }

    private double integerAt(ByteBuffer bytes, int index) {
        long signed = switch (width) {
            case Byte.BYTES -> bytes.get(index);
            case Short.BYTES -> bytes.getShort(index);
            case Integer.BYTES -> bytes.getInt(index);
            default -> bytes.getLong(index);
        };
        return (double) signed + (isSigned || signed >= 0 ? 0 : Math.scalb(1.0, Byte.SIZE * width));
    }

    /** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. Java 17 has no method for it. */
    private static double ofHalf(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        if (exponent == 0x1F) {
            return Double.NaN;
        }
        double size = exponent == 0 ? Math.scalb((double) fraction, -24) : Math.scalb(1024.0 + fraction, exponent - 25);
        return bits < 0 ? -size : size;
    }
}
