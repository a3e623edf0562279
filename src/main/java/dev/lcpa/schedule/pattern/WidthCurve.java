package dev.lcpa.schedule.pattern;

import dev.lcpa.numeric.Kernels;
import java.util.Arrays;
import java.util.Map;

/**
 * One user's best rate on at most so many blocks. A wider grant lowers the SINR, and can lose more by its MCS than it
 * gains in blocks, so only a width that beats all narrower ones is <i>useful</i>.
 *
 * <p>Alternating between widths reaches the curve's concave hull, whose corners are numbered from 0, at no blocks.
 */
public final class WidthCurve {

    private final double[] rates;
    private final int[] corners;

    /** The rate for each further block, from each corner to the next. */
    private final double[] slopes;

    /** It takes over the array, which has the rate on exactly 0, 1, 2 and more blocks. */
    WidthCurve(double[] byWidth) {
        rates = byWidth;
        int[] hull = new int[rates.length];
        int last = 0;
        for (int blocks = 1; blocks < rates.length; blocks++) {
            if (rates[blocks] <= rates[blocks - 1] * (1 + Kernels.ROUNDING)) {
                rates[blocks] = rates[blocks - 1];
                continue;
            }
            while (last > 0 && rises(hull[last - 1], hull[last], blocks)) {
                last--;
            }
            hull[++last] = blocks;
        }
        corners = Arrays.copyOf(hull, last + 1);
        slopes = new double[last];
        for (int corner = 0; corner < last; corner++) {
            slopes[corner] =
                    (rates[corners[corner + 1]] - rates[corners[corner]]) / (corners[corner + 1] - corners[corner]);
        }
    }

    /** Whether the middle width is on or under the line between the other two. */
    private boolean rises(int first, int middle, int last) {
        return (rates[middle] - rates[first]) * (last - first)
                <= (rates[last] - rates[first]) * (middle - first) * (1 + Kernels.ROUNDING);
    }

    /** The width of its highest rate; 0 if it can send nothing. */
    public int widest() {
        return corners[slopes.length];
    }

    public double rate(int mostBlocks) {
        return rates[Math.min(mostBlocks, rates.length - 1)];
    }

    /** The mean rate, with these shares of the duration on these widths. */
    public double rateOf(Map<Integer, Double> timesByWidth) {
        return timesByWidth.entrySet().stream()
                .mapToDouble(time -> rate(time.getKey()) * time.getValue())
                .sum();
    }

    boolean isUseful(int blocks) {
        return blocks == 0 || rates[blocks] > rates[blocks - 1];
    }

    /** The narrowest width that gives {@link #rate}. */
    public int bestWithin(int mostBlocks) {
        int blocks = Math.min(mostBlocks, widest());
        while (!isUseful(blocks)) {
            blocks--;
        }
        return blocks;
    }

    /** The narrowest width with at least this rate, or else the widest. */
    public int widthFor(double rate) {
        int found = Arrays.binarySearch(rates, 0, widest() + 1, rate);
        return bestWithin(found >= 0 ? found : -found - 1);
    }

    public int lastCorner() {
        return slopes.length;
    }

    public int widthAt(int corner) {
        return corners[corner];
    }

    /** It is 0 after the last corner. */
    public double slopeAfter(int corner) {
        return corner < slopes.length ? slopes[corner] : 0;
    }

    /** The corner at which a further block first brings no more than this. */
    public int cornerAt(double slope) {
        int low = 0;
        for (int high = slopes.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (slopes[middle] > slope) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The two nearest widths on the hull whose rates enclose this one, which must be above 0. */
    public int[] widthsAround(double rate) {
        int corner = 0;
        while (corner + 1 < slopes.length && rates[corners[corner + 1]] < rate) {
            corner++;
        }
        int narrow = corners[corner];
        int wide = narrow + 1;
        for (; wide < corners[corner + 1]; wide++) {
            double onHull = rates[corners[corner]] + slopes[corner] * (wide - corners[corner]);
            if (rates[wide] >= onHull * (1 - Kernels.ROUNDING * rates.length)) {
                if (rates[wide] >= rate) {
                    break;
                }
                narrow = wide;
            }
        }
        return new int[] {narrow, wide};
    }
}
