package dev.lcpa.wire;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A malformed or invalid request: a 400. */
public final class InvalidRequestException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Violation> violations;
    private final transient Map<String, Object> evidence = new LinkedHashMap<>();

    public InvalidRequestException(String pointer, String detail) {
        this(List.of(new Violation(pointer, detail)));
    }

    InvalidRequestException(List<Violation> violations) {
        super(summary(violations), null, false, false);
        this.violations = violations;
        evidence.put("errors", violations);
    }

    private static String summary(List<Violation> violations) {
        String sentence = violations.get(0).asSentence("The body");
        if (violations.size() == 1) {
            return sentence;
        }
        String which = violations.size() >= Violations.MOST ? " The first " : " All ";
        return sentence + which + violations.size() + " faults are in errors.";
    }

    /** Every fault, where the whole is what was read, such as "The file". */
    public String asSentences(String whole) {
        return violations.stream().map(violation -> violation.asSentence(whole)).collect(Collectors.joining(" "));
    }

    /** Adds a member to the problem, with which a program can mend its request. */
    public InvalidRequestException with(String member, Object value) {
        evidence.put(member, value);
        return this;
    }

    /** The problem's members beyond those of RFC 9457. */
    public Map<String, Object> evidence() {
        return Collections.unmodifiableMap(evidence);
    }

    public List<Violation> violations() {
        return violations;
    }
}
