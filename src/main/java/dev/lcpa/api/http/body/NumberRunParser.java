package dev.lcpa.api.http.body;

import ch.randelshofer.fastdoubleparser.JsonDoubleParser;
import java.io.InputStream;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.UTF8StreamJsonParser;
import tools.jackson.core.sym.ByteQuadsCanonicalizer;

/**
 * Jackson's UTF-8 parser, with a way to read a run of numbers straight from its buffer. Token by token, it copies each
 * number into characters first, and for a gain matrix that is most of a call.
 */
final class NumberRunParser extends UTF8StreamJsonParser {

    /** Far more than a double needs, with the comma and the indentation before it. */
    private static final int LONGEST_ITEM = 80;

    NumberRunParser(
            ObjectReadContext context,
            IOContext io,
            int streamFeatures,
            int formatFeatures,
            InputStream body,
            ByteQuadsCanonicalizer names,
            byte[] firstBytes) {
        super(
                context,
                io,
                streamFeatures,
                formatFeatures,
                body,
                names,
                io.allocReadIOBuffer(),
                0,
                firstBytes.length,
                0,
                true);
        System.arraycopy(firstBytes, 0, _inputBuffer, 0, firstBytes.length);
    }

    /**
     * Reads the finite numbers that follow the current one in its array, into places {@code from} to {@code to}. It stops
     * before anything else, a line end included, and before the buffer's end, so faults and their places stay Jackson's
     * to report.
     *
     * @return the first place that it did not fill
     */
    int readRun(double[] numbers, int from, int to) {
        byte[] bytes = _inputBuffer;
        int count = from;
        while (count < to && _inputPtr + LONGEST_ITEM < _inputEnd && bytes[_inputPtr] == ',') {
            int limit = _inputPtr + LONGEST_ITEM;
            int start = _inputPtr + 1;
            while (start < limit && bytes[start] == ' ') {
                start++;
            }
            int end = start;
            while (end < limit && bytes[end] > ' ' && bytes[end] != ',' && bytes[end] != ']') {
                end++;
            }
            double value = end < limit && startsAsJsonAllows(bytes, start) ? parse(bytes, start, end) : Double.NaN;
            if (!Double.isFinite(value)) {
                break;
            }
            // Adding zero turns −0 into 0.
            numbers[count++] = value + 0.0;
            _inputPtr = end;
            _streamReadContext.expectComma();
        }
        return count;
    }

    /** The library also takes 01, .5 and 1., which JSON forbids. The item must end inside the buffer. */
    private static boolean startsAsJsonAllows(byte[] bytes, int start) {
        int first = bytes[start] == '-' ? start + 1 : start;
        int end = first;
        while (isDigit(bytes[end])) {
            end++;
        }
        return end > first
                && (bytes[first] != '0' || end == first + 1)
                && (bytes[end] != '.' || isDigit(bytes[end + 1]));
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    private static double parse(byte[] bytes, int start, int end) {
        try {
            return JsonDoubleParser.parseDouble(bytes, start, end - start);
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
