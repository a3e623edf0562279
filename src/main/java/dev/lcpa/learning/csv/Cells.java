package dev.lcpa.learning.csv;

import dev.lcpa.learning.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers in cells, with a decimal point or comma. The arithmetic is decimal, so that an accuracy of 87.5%
 * gives the very same error as 0.125.
 */
final class Cells {

    /** A cell with no clear meaning; the message continues "…, which". */
    static final class UnclearException extends Exception {

        private static final long serialVersionUID = 1L;

        UnclearException(String reason) {
            super(reason, null, false, false);
        }
    }

    private static final int LONGEST_NUMBER = 64;
    private static final int LONGEST_QUOTE = 40;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED_OR_DECIMAL = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("\\+?[1-9]\\d{0,2}([.,'’ _])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    private static final Pattern MISSING =
            Pattern.compile("(?i)|[-–—?]+|n/?a|#n/a|<na>|-?nan|null|none|nil|missing|failed");

    private Cells() {}

    /** Whether a cell is empty, or says in one of the usual ways that it has no value. */
    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(roughly(cell));
    }

    /** A cell's number, good enough to judge its column by; NaN if it has none. */
    static double roughly(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        Matcher grouped = GROUPED.matcher(cell);
        String digits = (grouped.matches() ? cell.replace(grouped.group(1), "") : cell)
                .replace("%", "")
                .strip();
        return PLAIN.matcher(digits).matches()
                ? Double.parseDouble(digits.replace(',', '.')) / (hasPercentSign(cell) ? 100 : 1)
                : Double.NaN;
    }

    /** Without padding or invisible marks, and with no-break spaces and full-width signs in their plain forms. */
    static String tidy(String cell) {
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        return INVISIBLE.matcher(plain).replaceAll("").strip();
    }

    static String quote(String cell) {
        boolean fits = cell.codePointCount(0, cell.length()) <= LONGEST_QUOTE;
        return "'" + (fits ? cell : cell.substring(0, cell.offsetByCodePoints(0, LONGEST_QUOTE)) + "…") + "'";
    }

    static double size(String cell) throws UnclearException {
        if (GROUPED_OR_DECIMAL.matcher(cell).matches()) {
            throw new UnclearException(
                    "may have a thousands separator or a decimal mark; write sizes in plain digits, such as "
                            + cell.replaceAll("\\D", ""));
        }
        Matcher grouped = GROUPED.matcher(cell);
        boolean hasGroups = cell.length() <= LONGEST_NUMBER && grouped.matches();
        double size =
                number(hasGroups ? cell.replace(grouped.group(1), "") : cell).doubleValue();
        if (!Measurement.isSize(size)) {
            throw new UnclearException("is not a count of training samples from 1 to 1e12");
        }
        return size;
    }

    static boolean hasPercentSign(String cell) {
        return cell.endsWith("%") || cell.startsWith("%");
    }

    static double error(String cell, boolean inPercent, boolean isAccuracy) throws UnclearException {
        boolean signed = hasPercentSign(cell);
        BigDecimal value = number(signed ? cell.replaceFirst("%", "").strip() : cell);
        BigDecimal share = signed || inPercent ? value.movePointLeft(2) : value;
        if (share.signum() < 0) {
            throw new UnclearException("is negative");
        }
        if (share.compareTo(BigDecimal.ONE) > 0) {
            throw new UnclearException(
                    signed || inPercent
                            ? "is above 100%"
                            : "is above 1; if it is a percentage, add a percent sign to the values or to the header");
        }
        return (isAccuracy ? BigDecimal.ONE.subtract(share, MathContext.DECIMAL128) : share).doubleValue();
    }

    private static BigDecimal number(String cell) throws UnclearException {
        if (cell.length() > LONGEST_NUMBER || !PLAIN.matcher(cell).matches()) {
            throw new UnclearException("is not a number");
        }
        return new BigDecimal(cell.replace(',', '.'));
    }
}
