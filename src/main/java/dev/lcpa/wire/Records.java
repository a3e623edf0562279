package dev.lcpa.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.CharConversionException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** Turns JSON or CBOR into a valid record, or into a list of all that is wrong with it. */
public final class Records {
    /** A component of this name is a record whose fields stand among those of its owner. Mark it as JsonUnwrapped too. */
    public static final String INLINE = "common";

    private static final Map<Class<?>, RecordReader> READERS = new ConcurrentHashMap<>();

    private static final JsonMapper WRITER = JsonMapper.builder()
            .addModule(Spellings.module())
            .changeDefaultPropertyInclusion(rule -> rule.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private Records() {}

    /** With no field that is null. */
    public static byte[] writeJson(Record value) {
        return WRITER.writeValueAsBytes(value);
    }

    /**
     * For a file whose size the caller has bounded, so that no limit applies.
     *
     * @throws InvalidRequestException with every fault of its fields' annotations and of these rules
     */
    public static <T> T readJson(Class<T> type, byte[] json, RequestRules<T> rules) {
        ReadingRules unlimited = new ReadingRules() {
            @Override
            public long most(Limit limit) {
                return Long.MAX_VALUE;
            }

            @Override
            public void charge(long bytes) {}

            @Override
            public void check(Object value, Violations violations) {
                rules.check(type.cast(value), violations);
            }
        };
        return type.cast(
                read(type, false, () -> new JsonFactory().createParser(ObjectReadContext.empty(), json), unlimited));
    }

    public static Object read(Class<?> type, boolean isCbor, Supplier<JsonParser> body, ReadingRules rules) {
        Violations violations = new Violations();
        Object request = null;
        try (JsonParser parser = body.get()) {
            if (parser.nextToken() == null) {
                throw new InvalidRequestException("", "is empty");
            }
            request =
                    READERS.computeIfAbsent(type, RecordReader::new).read(new ParseContext(parser, rules, violations));
            if (parser.nextToken() != null) {
                violations.add("", "goes on after the request ends; send one object");
            }
        } catch (JacksonException malformed) {
            throw new InvalidRequestException("", describe(malformed, isCbor));
        }
        return rules.requireValid(request, violations);
    }

    /** Whether the object has this field, and not as null. A fault before it is left to {@link #read} to report. */
    public static boolean hasField(String name, Supplier<JsonParser> body, ReadingRules rules) {
        try (JsonParser parser = body.get()) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            ParseContext context = new ParseContext(parser, rules, new Violations());
            for (String field = parser.nextName(); field != null; field = parser.nextName()) {
                if (parser.nextToken() != JsonToken.VALUE_NULL && field.equals(name)) {
                    return true;
                }
                context.skipOutOf(2);
            }
            return false;
        } catch (JacksonException | InvalidRequestException malformed) {
            return false;
        }
    }

    /** Jackson's own messages name its classes and features. */
    private static String describe(JacksonException malformed, boolean isCbor) {
        TokenStreamLocation at = malformed.getLocation();
        String where =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String message = String.valueOf(malformed.getOriginalMessage());
        if (malformed instanceof StreamConstraintsException) {
            return "is nested too deeply, or holds a name, number or text that is too long" + where;
        }
        if (malformed instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
            return "is cut short" + where;
        }
        if (isCbor && !(malformed instanceof JacksonIOException)) {
            return "is not well-formed CBOR (RFC 8949)"
                    + (at == null || at.getByteOffset() < 0 ? "" : " near byte " + at.getByteOffset())
                    + "; check each length and that text is UTF-8, and with curl send it by --data-binary";
        }
        if (message.contains("UTF-") || malformed.getCause() instanceof CharConversionException) {
            return "is not valid UTF-8" + where + "; save it as UTF-8, or name its charset in Content-Type";
        }
        if (malformed instanceof JacksonIOException) {
            return "did not arrive whole";
        }
        if (message.contains("Non-standard token")) {
            return "holds NaN or an infinity" + where + "; every number must be finite";
        }
        return "is malformed" + where + "; look for a missing or extra comma, quote or bracket, or a comment";
    }
}
