package dev.lcpa.learning.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's bytes into text: by its byte-order mark, or else as UTF-8, or else as declared or as Excel saves it.
 * Statistical detectors misread tables, which have too few letters.
 */
final class TableText {
    private TableText() {}

    static String of(byte[] file, @Nullable Charset declared) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(file)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            return in.hasBOM()
                    ? IOUtils.toString(in, in.getBOMCharsetName())
                    : UTF_8.newDecoder().decode(ByteBuffer.wrap(file)).toString();
        } catch (IOException notUtf8) {

            return new String(
                    file, declared != null && !declared.equals(UTF_8) ? declared : Charset.forName("windows-1252"));
        }
    }
}
