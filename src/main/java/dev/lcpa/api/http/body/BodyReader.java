package dev.lcpa.api.http.body;

import dev.lcpa.api.http.problem.InvalidRequestException;
import dev.lcpa.api.http.problem.Violations;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import java.io.CharConversionException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;

/** Turns a JSON or CBOR body into a valid request record, or into a list of all that is wrong with it. */
@Component
class BodyReader {

    private final Limits limits;
    private final RequestMemory memory;
    private final RequestChecks checks;
    private final Map<Class<?>, RecordReader> readers = new ConcurrentHashMap<>();

    BodyReader(Limits limits, RequestMemory memory, RequestChecks checks) {
        this.limits = limits;
        this.memory = memory;
        this.checks = checks;
    }

    Object read(Class<?> type, boolean isCbor, Supplier<JsonParser> body) {
        Violations violations = new Violations();
        Object request = null;
        try (JsonParser parser = body.get()) {
            if (parser.nextToken() == null) {
                throw new InvalidRequestException("", "is empty");
            }
            request = readers.computeIfAbsent(type, RecordReader::new)
                    .read(new ParseContext(parser, limits, memory, checks, violations));
            if (parser.nextToken() != null) {
                violations.add("", "goes on after the request ends; send one object");
            }
        } catch (JacksonException malformed) {
            throw new InvalidRequestException("", describe(malformed, isCbor));
        }
        return checks.requireValid(request, violations);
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
