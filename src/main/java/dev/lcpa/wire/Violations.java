package dev.lcpa.wire;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Collects the bad values of one request. Only the first fault of a value is kept, since later ones follow from it. */
public final class Violations {

    /** Keeps the answer small when a whole matrix is in the wrong unit. */
    public static final int MOST = 200;

    private static final int LONGEST_QUOTE = 60;

    private final Map<String, String> details = new LinkedHashMap<>();

    /** A caller's text, shortened and quoted for a message. */
    public static String quote(String text) {
        return "'" + StringUtils.abbreviate(text, LONGEST_QUOTE) + "'";
    }

    /** A caller's number with all its digits, since a rounded one may seem to keep the rule that it breaks. */
    public static String quote(double number) {
        BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
        return Math.abs(number) >= 1 && Math.abs(number) < 1e13 ? exact.toPlainString() : exact.toString();
    }

    /** The detail continues a sentence whose subject is the value: "must be at least 0". */
    public void add(String pointer, String detail) {
        if (!isFull()) {
            details.putIfAbsent(wellFormed(pointer), wellFormed(detail));
        }
    }

    /** Whether this very value is already at fault, such as one that was given and could not be read. */
    public boolean has(String pointer) {
        return details.containsKey(pointer);
    }

    public boolean isEmpty() {
        return details.isEmpty();
    }

    /** Once true, further faults are dropped, so a loop may stop looking. */
    public boolean isFull() {
        return details.size() >= MOST;
    }

    public void throwIfAny() {
        if (!details.isEmpty()) {
            throw toException();
        }
    }

    /** For a fault that ends the reading, once it has been added. */
    public InvalidRequestException toException() {
        List<Violation> all = details.entrySet().stream()
                .map(entry -> new Violation(entry.getKey(), entry.getValue()))
                .toList();
        return new InvalidRequestException(all);
    }

    /** Half a surrogate pair cannot be written as UTF-8. */
    private static String wellFormed(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }
}
