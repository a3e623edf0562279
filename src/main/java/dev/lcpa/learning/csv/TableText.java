package dev.lcpa.learning.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. What the bytes show about their encoding is surer than what a header says. */
final class TableText {

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';
    private static final char DOS_END_OF_FILE = '\u001A';
    private static final int BYTES_INSPECTED = 256;

    private TableText() {}

    static String of(byte[] file, @Nullable Charset declared) {
        String head = new String(file, 0, Math.min(file.length, BYTES_INSPECTED), ISO_8859_1);
        if (head.startsWith("PK\3\4") || head.startsWith("\u00D0\u00CF\21\u00E0")) {
            throw new TableException("is a workbook or an archive; save the sheet as CSV");
        }
        Charset wide = wideEncodingOf(head);
        String text = new String(file, Objects.requireNonNullElse(wide, UTF_8));
        if (wide == null && text.indexOf(UNDECODABLE) >= 0 && !head.startsWith("\u00EF\u00BB\u00BF")) {
            boolean legacy = declared != null && !declared.name().startsWith("UTF-");
            text = new String(file, legacy ? Objects.requireNonNull(declared) : WINDOWS_1252);
        }
        return text.replace(String.valueOf(BYTE_ORDER_MARK), "").replace(DOS_END_OF_FILE, '\n');
    }

    /** UTF-16 and UTF-32 show in a byte-order mark or, since a table is mostly ASCII, in where the zero bytes fall. */
    private static @Nullable Charset wideEncodingOf(String head) {
        if (head.startsWith("\u00FF\u00FE\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.startsWith("\u00FF\u00FE")) {
            return UTF_16LE;
        }
        if (head.startsWith("\u00FE\u00FF")) {
            return UTF_16BE;
        }
        if (head.chars().filter(unit -> unit == 0).count() <= head.length() / 4) {
            return null;
        }
        return head.indexOf('\0') % 2 == 0 ? UTF_16BE : UTF_16LE;
    }
}
