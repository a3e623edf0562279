package dev.lcpa.learning.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: by its byte-order mark, or else as UTF-8, or else in a legacy encoding. */
final class TableText {
    private TableText() {}

    static String of(byte[] file, @Nullable Charset declared) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setByteArray(file)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            String text = new String(in.readAllBytes(), in.hasBOM() ? in.getBOMCharsetName() : UTF_8.name());
            Charset legacy = declared == null || declared.equals(UTF_8) ? Charset.forName("windows-1252") : declared;
            return in.hasBOM() || text.indexOf('\uFFFD') < 0 ? text : new String(file, legacy);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
