package dev.lcpa.learning.csv;

import dev.lcpa.learning.Measurement;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads the numbers in cells, with a decimal point or comma. The arithmetic is decimal, so that an accuracy of 87.5%
 * gives the very same error as 0.125.
 */
final class Cells {

    /** A cell with no clear meaning; the message continues "…, which". */
    static final class UnclearException extends RuntimeException {

        private static final long serialVersionUID = 1L;

        UnclearException(String reason) {
            super(reason, null, false, false);
        }
    }

    private static final int LONGEST_NUMBER = 64;
    private static final int LONGEST_QUOTE = 40;
    private static final int MOST_NAMES_LISTED = 40;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ _])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
    private static final Pattern WITH_MULTIPLE = Pattern.compile("(?i)(.*[\\d.,]) ?([kmb])?");
    private static final Pattern DECORATED = Pattern.compile(
            "^(?:(?:tensor|np\\.\\w+)\\(([^,)]+).*|(.+?) ?(?:±|\\+/?-) ?[\\d.,]+ ?(%?)|(.+?) ?\\(±? ?[\\d.,]+%?\\))$");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A]");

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
        String digits = digitsOf(figureOf(cell));
        double number = PLAIN.matcher(digits).matches() ? Double.parseDouble(digits.replace(',', '.')) : Double.NaN;
        return hasPercentSign(cell) ? number / 100 : number;
    }

    /** Likewise for a size, which is more often "1,000" for a thousand than for one. */
    static double roughSize(String cell) {
        try {
            return size(cell, 0, cell.contains(",") ? "." : ",");
        } catch (UnclearException noSize) {
            return Double.NaN;
        }
    }

    /** Whether the mark in a loss such as "1,234" may separate thousands, given the other cells of its column. */
    static boolean mayHaveThousands(List<String> cells, char delimiter) {
        Predicate<String> isOpen =
                cell -> GROUPED_OR_DECIMAL.matcher(figureOf(cell)).matches();
        List<String> clear =
                cells.stream().filter(isOpen.negate().and(Cells::isNumber)).toList();
        boolean anyLarge = clear.stream().anyMatch(cell -> Math.abs(roughly(cell)) >= 100);
        return cells.stream()
                .filter(isOpen)
                .map(Cells::markOf)
                .distinct()
                .filter(mark -> anyLarge || mark.charAt(0) == delimiter)
                .anyMatch(mark -> clear.stream()
                        .noneMatch(cell -> digitsOf(figureOf(cell)).contains(mark)));
    }

    private static String markOf(String cell) {
        return figureOf(cell).contains(",") ? "," : ".";
    }

    /** Without the spread or the type that may be printed with it. */
    private static String figureOf(String cell) {
        if (cell.length() > LONGEST_NUMBER) {
            return "";
        }
        boolean mayBeDecorated = StringUtils.containsAny(cell, '(', '±', '+');
        return (mayBeDecorated ? DECORATED.matcher(cell).replaceFirst("$1$2$3$4") : cell).replace('−', '-');
    }

    /** The one mark in "1.234" is kept as a decimal mark. */
    private static String digitsOf(String figure) {
        Matcher grouped = GROUPED.matcher(figure);
        boolean hasGroups =
                grouped.matches() && !GROUPED_OR_DECIMAL.matcher(figure).matches();
        String ungrouped = hasGroups ? figure.replace(grouped.group(1), "") : figure;
        return ungrouped.replace("%", "").strip();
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

    static String listed(Collection<String> names) {
        return names.stream().limit(MOST_NAMES_LISTED).map(Cells::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMES_LISTED ? " and %s more".formatted(names.size() - MOST_NAMES_LISTED) : "");
    }

    /**
     * @param zerosInHeader 3 if the column counts in thousands
     * @param value a cell of the same row, whose decimal mark tells what the mark in "1,000" is
     */
    static double size(String cell, int zerosInHeader, String value) {
        Matcher sized = WITH_MULTIPLE.matcher(figureOf(cell));
        if (!sized.matches() || hasPercentSign(cell)) {
            throw new UnclearException("is not a number of samples");
        }
        String figure = sized.group(1);
        int zeros = sized.group(2) == null
                ? zerosInHeader
                : 3 * (1 + "kmb".indexOf(sized.group(2).toLowerCase(Locale.ROOT)));
        if (GROUPED_OR_DECIMAL.matcher(figure).matches()) {
            String mark = markOf(figure);
            if (value.contains(mark) ? zeros == 0 : zeros > 0 && !value.matches(".*[.,].*")) {
                String plain = figure.replace(mark, "") + "0".repeat(zeros);
                throw new UnclearException(
                        "may have a thousands separator or a decimal mark; use plain digits, such as " + plain);
            }
            figure = value.contains(mark) ? figure : figure.replace(mark, "");
        }
        double size = number(digitsOf(figure)).movePointRight(zeros).doubleValue();
        if (!Measurement.isSize(size)) {
            throw new UnclearException("is not a count of training samples from 1 to 1e12");
        }
        return size;
    }

    static boolean hasPercentSign(String cell) {
        String figure = figureOf(cell);
        return figure.endsWith("%") || figure.startsWith("%");
    }

    /** As a share, if it has a percent sign or its column is in percent. */
    static BigDecimal value(String cell, boolean inPercent) {
        BigDecimal value = number(digitsOf(figureOf(cell)));
        return inPercent || hasPercentSign(cell) ? value.movePointLeft(2) : value;
    }

    private static BigDecimal number(String digits) {
        if (!PLAIN.matcher(digits).matches()) {
            throw new UnclearException("is not a number");
        }
        return new BigDecimal(digits.replace(',', '.'));
    }
}
