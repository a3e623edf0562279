package dev.lcpa.wire;

import java.util.List;
import java.util.stream.Collectors;

/** A malformed or invalid request: a 400. */
public final class InvalidRequestException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient List<Violation> violations;

    public InvalidRequestException(String pointer, String detail) {
        this(List.of(new Violation(pointer, detail)));
    }

    InvalidRequestException(List<Violation> violations) {
        super(summary(violations), null, false, false);
        this.violations = violations;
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

    public List<Violation> violations() {
        return violations;
    }
}
