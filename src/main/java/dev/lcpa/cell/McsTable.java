package dev.lcpa.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The modulation and coding schemes (MCS) of a real link. A user sends at the highest rate whose threshold it meets, and
 * below the lowest it sends nothing.
 *
 * <p>The entries that carry more than all easier ones are its <i>steps</i>, numbered from 1. Step 0 is silence.
 */
public final class McsTable implements RateModel {

    /** About the mean gap to Shannon in the link tables of Sionna and srsRAN. */
    public static final double DEFAULT_GAP_DB = 2.5;

    /** On its threshold, a device loses its MCS to the least error in its power. */
    public static final double DEFAULT_MARGIN_DB = 1;

    /** An SINR that rounding left this close below a threshold meets it, and likewise a rate. */
    private static final double EDGE = 1 + 1e-10;

    private final List<Entry> entries;
    private final int[] indices;
    private final double[] thresholds;
    private final double[] rates;

    /** One scheme: its index in the base station's table, the least SINR at which it works, and its rate. */
    public record Entry(int index, double sinrDb, double bitsPerHertz) {

        public Entry {
            Require.that(
                    index >= 0 && Math.abs(sinrDb) <= 100,
                    "an MCS needs an index of at least 0, and a sinrDb from -100 to 100");
            Require.positive("bitsPerHertz", bitsPerHertz);
        }
    }

    private McsTable(List<Entry> entries, double marginDb) {
        this.entries = List.copyOf(entries);
        List<Entry> sorted = new ArrayList<>(entries);
        sorted.sort(Comparator.comparingDouble(Entry::sinrDb)
                .thenComparingDouble(entry -> -entry.bitsPerHertz())
                .thenComparingInt(Entry::index));
        List<Entry> steps = new ArrayList<>();
        for (Entry entry : sorted) {
            if (steps.isEmpty()
                    || entry.bitsPerHertz() > steps.get(steps.size() - 1).bitsPerHertz()) {
                steps.add(entry);
            }
        }
        indices = new int[steps.size() + 1];
        thresholds = new double[indices.length];
        rates = new double[indices.length];
        for (int step = 1; step < indices.length; step++) {
            Entry entry = steps.get(step - 1);
            indices[step] = entry.index();
            thresholds[step] = Units.dbToRatio(entry.sinrDb() + marginDb);
            rates[step] = entry.bitsPerHertz() * Math.log(2);
        }
    }

    /** A base station's own entries, in any order, with the default margin. */
    public static McsTable of(List<Entry> entries) {
        return exact(entries).withMarginDb(DEFAULT_MARGIN_DB);
    }

    /** A standard table, with the default margin. */
    public static McsTable of(NrTable table, double gapDb) {
        return exact(table, gapDb).withMarginDb(DEFAULT_MARGIN_DB);
    }

    /** With no margin. */
    public static McsTable exact(List<Entry> entries) {
        Require.that(!entries.isEmpty(), "an MCS table needs at least one entry");
        Require.that(
                entries.stream().mapToInt(Entry::index).distinct().count() == entries.size(),
                "an MCS index is repeated");
        return new McsTable(entries, 0);
    }

    /** With no margin. An entry of e bits a hertz needs an SINR of 2^e − 1, plus the gap. */
    public static McsTable exact(NrTable table, double gapDb) {
        Require.nonNegative("gapDb", gapDb);
        double[] bits = table.bitsPerHertz();
        return exact(IntStream.range(0, bits.length)
                .mapToObj(index -> new Entry(index, Units.ratioToDb(Math.pow(2, bits[index]) - 1) + gapDb, bits[index]))
                .toList());
    }

    /** The same entries, each with a threshold that is higher by this margin, in place of any earlier one. */
    public McsTable withMarginDb(double marginDb) {
        Require.nonNegative("marginDb", marginDb);
        return new McsTable(entries, marginDb);
    }

    /** All of them, as they were given, with no margin. */
    public List<Entry> entries() {
        return entries;
    }

    @Override
    public OptionalInt indexAt(double sinr) {
        int step = stepAt(sinr);
        return step == 0 ? OptionalInt.empty() : OptionalInt.of(indices[step]);
    }

    public int topStep() {
        return rates.length - 1;
    }

    /** The least SINR of a step. */
    public double threshold(int step) {
        return thresholds[step];
    }

    /** The rate of a step, in nats. */
    public double stepRate(int step) {
        return rates[step];
    }

    public int stepAt(double sinr) {
        int found = Arrays.binarySearch(thresholds, sinr * EDGE);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The lowest step with at least this rate; one above the {@link #topStep} if there is none. */
    public int stepFor(double rate) {
        int found = Arrays.binarySearch(rates, rate / EDGE);
        return found >= 0 ? found : -found - 1;
    }

    @Override
    public double rate(double sinr) {
        return rates[stepAt(sinr)];
    }

    /** Adds, for each width from 1 block on, the {@link #rate} at this SNR over the width, to which a leak adds. */
    void addRatesByWidth(double oneBlockSnr, double leakBlocks, double[] sums) {
        int blocks = 1;
        for (int step = stepAt(oneBlockSnr); step > 0 && blocks < sums.length; step--) {
            int widest = (int) Math.min(sums.length - 1, oneBlockSnr * EDGE / thresholds[step] - leakBlocks);
            for (double rate = rates[step]; blocks <= widest; blocks++) {
                sums[blocks] += rate;
            }
        }
    }

    @Override
    public double mostSurplus(double natsPerSinr, double highestSinr) {
        double most = 0;
        for (int step = stepAt(highestSinr); step > 0; step--) {
            most = Math.max(most, rates[step] - natsPerSinr * thresholds[step]);
        }
        return most;
    }

    @Override
    public boolean beatsShannon() {
        return IntStream.range(1, rates.length)
                .anyMatch(step -> rates[step] > SHANNON.rate(thresholds[step]) * (1 + 1e-12));
    }

    @Override
    public double leastSinr(double rate) {
        int step = stepFor(rate);
        return step > topStep() ? Double.POSITIVE_INFINITY : thresholds[step];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof McsTable table && entries.equals(table.entries);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return "McsTable" + entries;
    }
}
