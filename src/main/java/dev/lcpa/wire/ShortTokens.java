package dev.lcpa.wire;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.ObjectMapper;

/**
 * A parser holds a whole token before anyone can charge for it, so tokens are kept short. Jackson bounds names and
 * text. This stream bounds what it leaves out in CBOR: a big number, or a run of tags.
 */
public final class ShortTokens extends FilterInputStream {

    public static final StreamReadConstraints CONSTRAINTS = StreamReadConstraints.builder()
            .maxNameLength(1_000)
            .maxStringLength(100_000)
            // Only so that the parser counts its tokens.
            .maxTokenCount(Long.MAX_VALUE)
            .build();

    private static final int LONGEST_TOKEN_BYTES = 64 << 10;

    private @Nullable JsonParser parser;
    private long tokenCount;
    private long bytesInToken;

    private ShortTokens(InputStream body) {
        super(body);
    }

    /** The mapper must have been built with the {@link #CONSTRAINTS}. */
    public static JsonParser parserOf(ObjectMapper cbor, InputStream body) {
        ShortTokens stream = new ShortTokens(body);
        stream.parser = cbor.createParser(stream);
        return stream.parser;
    }

    /** For a long token that its reader takes piece by piece, and charges for. */
    static void noteProgress(JsonParser parser) {
        if (parser.streamReadInputSource() instanceof ShortTokens stream) {
            stream.bytesInToken = 0;
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (parser != null && parser.currentTokenCount() != tokenCount) {
            tokenCount = parser.currentTokenCount();
            bytesInToken = 0;
        }
        if (bytesInToken > LONGEST_TOKEN_BYTES) {
            throw new StreamConstraintsException("A token is too long");
        }
        int count = super.read(buffer, offset, length);
        bytesInToken += count;
        return count;
    }
}
