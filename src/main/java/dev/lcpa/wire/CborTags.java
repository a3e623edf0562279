package dev.lcpa.wire;

import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.core.JsonParser;
import tools.jackson.dataformat.cbor.CBORParser;

/** The CBOR tags on a parser's current token. A tag changes what a value means, so none is passed over. */
final class CborTags {
    static final int NONE = -1;
    static final int UNREADABLE = -2;

    static final int BY_ROWS = 40;
    static final int BY_COLUMNS = 1040;

    private static final int STRING_REFERENCE = 25;
    private static final int SHARED_REFERENCE = 29;

    /**
     * A string reference, which the parser resolves; a value that may be shared; a homogeneous list; a scope of string
     * references; and CBOR's own signature.
     */
    private static final List<Integer> NEUTRAL = List.of(STRING_REFERENCE, 28, 41, 256, 55_799);

    private final JsonParser parser;

    /** The parser refills this list for each token. */
    private final CBORParser.TagList tags;

    CborTags(JsonParser parser) {
        this.parser = parser;
        tags = parser instanceof CBORParser cbor ? cbor.getCurrentTags() : new CBORParser.TagList();
    }

    /** The one tag that changes the value's meaning, {@link #NONE}, or {@link #UNREADABLE} if that is not known. */
    int meaning() {
        if (tags.isEmpty()) {
            return NONE;
        }
        if (tags.contains(STRING_REFERENCE) && parser.currentToken().isNumeric()) {
            return STRING_REFERENCE;
        }
        int meaningful = countMeaningful(tags);
        if (meaningful != 1) {
            return meaningful == 0 ? NONE : UNREADABLE;
        }
        if (!NEUTRAL.contains(tags.getFirstTag())) {
            return tags.getFirstTag();
        }
        // The list shows only its first tag.
        return IntStream.rangeClosed(0, BY_COLUMNS)
                .filter(tag -> tags.contains(tag) && !NEUTRAL.contains(tag))
                .findFirst()
                .orElse(UNREADABLE);
    }

    static int countMeaningful(CBORParser.TagList tags) {
        int count = tags.size();
        for (int tag : NEUTRAL) {
            count -= tags.contains(tag) ? 1 : 0;
        }
        return count;
    }

    /** Why a value cannot have the tags that it has. */
    String complaint() {
        return switch (meaning()) {
            case SHARED_REFERENCE ->
                "refers to a shared value (CBOR tag 29); write the value out, in cbor2 without value_sharing";
            case UNREADABLE -> "has CBOR tags that this service does not read; send the plain value";
            default -> "has CBOR tag " + meaning() + ", which this service does not read here; send the plain value";
        };
    }
}
