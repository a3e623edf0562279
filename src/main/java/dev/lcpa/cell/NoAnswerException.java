package dev.lcpa.cell;

import java.util.Map;

/** A request that is valid and has no answer. The message names the cause and the likely fix. */
public class NoAnswerException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String code;

    public NoAnswerException(String code, String message) {
        super(message);
        this.code = code;
    }

    /** The kind of cause: stable, in kebab case. */
    public String code() {
        return code;
    }

    /** The figures behind the message, by their names in the HTTP contract. */
    public Map<String, Object> evidence() {
        return Map.of();
    }
}
