package dev.lcpa.learning.csv;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How the values move with the log of the size. The change is over two standard deviations of that. */
record Trend(double correlation, double change, double level) {
    private static final double CLEAR = 0.3;

    static Trend of(Table table, ColumnChoice choice) {
        SimpleRegression line = new SimpleRegression();
        double[] sizes = table.sizesOf(choice.size());
        for (Column column : choice.values()) {
            double[] numbers = table.numbersOf(column);
            IntStream.range(0, sizes.length)
                    .filter(row -> sizes[row] > 0 && Double.isFinite(numbers[row]))
                    .forEach(row -> line.addData(Math.log(sizes[row]), numbers[row]));
        }
        double change = 2 * line.getSlope() * Math.sqrt(line.getXSumSquares() / line.getN());
        return new Trend(line.getR(), change, table.meanOf(choice.values().get(0)));
    }

    /** Whether this name would make the values errors above 0.5 that clearly rise. */
    boolean contradicts(Word measure) {
        return level < 0.5
                ? measure == Word.ACCURACY && falls(CLEAR)
                : measure == Word.ERROR && level < 1 && rises(CLEAR);
    }

    /** By this share of the way to 1, as a score does. */
    boolean rises(double share) {
        return correlation > CLEAR && change > share * Math.abs(1 - level);
    }

    /** By this share of the way to 0, as a loss does. */
    boolean falls(double share) {
        return correlation < -CLEAR && -change > share * level;
    }
}
