package dev.lcpa.wire;

import dev.lcpa.cell.Figures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shapes and ranges of primitive arrays, for {@link RequestRules}. Bean Validation would box every element. */
public final class ArrayChecks {

    private ArrayChecks() {}

    /**
     * The values that an array's elements may take.
     *
     * @param hintIfLow follows the complaint about a value that is too small; may be empty
     */
    public record Range(double min, double max, String hintIfLow) {

        public static final Range WATTS = new Range(0, 1e27, "; powers here are in watts, not dBm");
    }

    /** An array with one value in range for each user. */
    public static void onePerUser(
            double @Nullable [] values, @Nullable List<?> users, Range range, String pointer, Violations violations) {
        if (values != null) {
            if (users != null) {
                length(values.length, users.size(), "one for each user", pointer, violations);
            }
            within(values, range, pointer, violations);
        }
    }

    public static void length(int length, int wanted, String why, String pointer, Violations violations) {
        if (length != wanted) {
            violations.add(pointer, "must have " + wanted + " entries, " + why + ", but has " + length);
        }
    }

    public static void within(double[] values, Range range, String pointer, Violations violations) {
        double min = range.min();
        double max = range.max();
        for (int i = 0; i < values.length; i++) {
            if ((values[i] < min || values[i] > max) && !violations.isFull()) {
                violations.add(
                        pointer + "/" + i,
                        "must be from %s to %s, but is %s%s"
                                .formatted(
                                        Figures.brief(min),
                                        Figures.brief(max),
                                        Double.isFinite(values[i])
                                                ? Violations.quote(values[i])
                                                : Figures.brief(values[i]),
                                        values[i] < min ? range.hintIfLow() : ""));
            }
        }
    }
}
