package dev.lcpa.cell;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they appear in messages. */
public final class Figures {

    private static final MathContext SIX_DIGITS = new MathContext(6);

    private Figures() {}

    /** At most six significant digits, in any locale, with an exponent only where the number is extreme. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "an unbounded amount";
        }
        BigDecimal rounded = new BigDecimal(value, SIX_DIGITS).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e13 ? rounded.toPlainString() : rounded.toString();
    }
}
