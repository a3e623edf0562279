package dev.lcpa.api.http;

import dev.lcpa.wire.InvalidRequestException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;

/** Recognises a body that is not what its headers say by its first bytes, since a parser could only call it malformed. */
public final class BodyStart {
    private static final int LENGTH = 2;
    private static final Pattern COMPRESSION = Pattern.compile("(?i)\\b(gzip|deflate|br|zstd|compress)\\b");

    private BodyStart() {}

    /** Returns the whole body, unless it is compressed, or is JSON or CBOR under the other's type. */
    public static InputStream checked(HttpInputMessage message) throws IOException {
        PushbackInputStream body = new PushbackInputStream(message.getBody(), LENGTH);
        byte[] start = body.readNBytes(LENGTH);
        body.unread(start);
        int first = start.length == LENGTH ? Byte.toUnsignedInt(start[0]) : 0;
        String encoding = message.getHeaders().getFirst(HttpHeaders.CONTENT_ENCODING);
        // A proxy may have unpacked a body and left the header.
        if ((first == 0x1F && start[1] == (byte) 0x8B)
                || (encoding != null && COMPRESSION.matcher(encoding).find() && !looksPlain(first, start, message))) {
            throw new CompressedBodyException();
        }
        MediaType type = message.getHeaders().getContentType();
        if (MediaType.APPLICATION_CBOR.isCompatibleWith(type) && startsJson(first)) {
            throw new InvalidRequestException(
                    "", "is JSON, but was sent as CBOR; set the header 'Content-Type: application/json'");
        }
        if (MediaType.APPLICATION_JSON.isCompatibleWith(type) && startsCborMap(first)) {
            throw new InvalidRequestException(
                    "", "looks like CBOR, but was sent as JSON; set the header 'Content-Type: application/cbor'");
        }
        return body;
    }

    private static boolean looksPlain(int first, byte[] start, HttpInputMessage message) {
        return MediaType.APPLICATION_CBOR.isCompatibleWith(message.getHeaders().getContentType())
                ? startsCborMap(first)
                : first == '{' && (start[1] == '"' || Character.isWhitespace(start[1]));
    }

    private static boolean startsJson(int first) {
        return first == '{' || first == 0xEF || first == ' ' || first == '\n' || first == '\r';
    }

    private static boolean startsCborMap(int first) {
        return first >> 5 == 5;
    }
}
