package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Patterns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The least time in which the known patterns give each task the nats that it needs. With s the patterns' shares, r the
 * users' mean rates, and w what a user could send beyond its last sample:
 *
 * <pre>
 *   minimise Σ s,  subject to  Σ (r − w) ≥ need over each task's users,  minRate ≤ r − w ≤ maxRate,  s, w ≥ 0.</pre>
 *
 * Only a user whose bounds can bind has a row. Where users do not depend on each other, as in turns of one user, none
 * has: each column is then a {@link Piece} of one user, and takes its bounds. Each row is divided by the highest rate in
 * it, which makes it a time.
 */
final class Master implements LevelSearch.Programme {
    /** Clears the programme's tolerance, so that the smallest demand still gets some time. */
    static final double LEAST_TIME = 10 * DualSimplex.TOLERANCE;

    /** A {@code minSamples} is rounded up by this share. */
    static final double FLOOR_MARGIN = 1 + 4e-9;

    /**
     * A straight stretch of one user's nats against its time. A user's pieces come in the order of their falling rates.
     *
     * @param start the nats of the user's earlier pieces
     * @param cost 1, but for a trifle that breaks ties
     */
    record Piece(int user, double start, double rate, double longest, double cost) {}

    private final Demands demands;
    private final boolean ofPieces;
    private final DualSimplex programme;

    /** −1 for a user with no row. */
    private final int[] rowOf;

    /** With pieces: the range to which each user's sample bounds hold its price. */
    private final double[] leastPrice;

    private final double[] mostPrice;

    private final List<Pattern> patterns = new ArrayList<>();
    private final Set<Map<Integer, Double>> known = new HashSet<>();
    private final double[] entries;

    /** The method needs a bound on each share. This one is beyond any that a schedule, or the floors alone, could use. */
    private final double longestShare;

    /** The columns of w and of the settled patterns, which come before those of the shares. */
    private int firstShareColumn;

    private int shareColumns;

    private Master(Demands demands, boolean ofPieces, WorkBudget work) {
        this.demands = demands;
        this.ofPieces = ofPieces;
        rowOf = new int[demands.userCount()];
        leastPrice = new double[rowOf.length];
        mostPrice = Kernels.filled(rowOf.length, Double.POSITIVE_INFINITY);
        int rows = demands.tasks.length;
        double longest = 1;
        for (int user = 0; user < rowOf.length; user++) {
            boolean bounded = demands.isBounded(user);
            rowOf[user] = bounded && !ofPieces ? rows++ : -1;
            longest = bounded ? Math.max(longest, leastTime(user)) : longest;
        }
        longestShare = 2 * longest;
        programme = new DualSimplex(rows, work);
        entries = new double[rows];
        for (int user = 0; user < rowOf.length; user++) {
            if (rowOf[user] >= 0) {
                addRow(user);
            }
        }
        addSettled();
    }

    /** It starts with the pattern of each user alone, and takes more. */
    static Master ofPatterns(Demands demands, Patterns source, WorkBudget work) {
        Master master = new Master(demands, false, work);
        for (int user : demands.wantedUsers()) {
            master.addShare(master.columnOf(user, demands.alone[user]), 1, 0, master.longestShare);
            master.patterns.add(source.alone(user));
        }
        return master;
    }

    /** For one user at a time. */
    static Master ofTurns(Demands demands, Patterns source, WorkBudget work) {
        Master master = new Master(demands, true, work);
        for (int user : demands.wantedUsers()) {
            master.addPiece(new Piece(user, 0, demands.alone[user], master.longestShare, 1));
            master.patterns.add(source.alone(user));
        }
        return master;
    }

    /** It has no patterns, and its shares are those of the pieces. */
    static Master ofPieces(Demands demands, List<Piece> pieces, WorkBudget work) {
        Master master = new Master(demands, true, work);
        pieces.forEach(master::addPiece);
        return master;
    }

    private double leastTime(int user) {
        return FLOOR_MARGIN * demands.minRate[user] / demands.alone[user];
    }

    private void addRow(int user) {
        double least = demands.minRate[user] > 0 ? leastTime(user) + LEAST_TIME : 0;
        double most = demands.canRunOut(user)
                ? Math.max(least, demands.maxRate[user] / demands.alone[user])
                : Double.POSITIVE_INFINITY;
        programme.boundRow(rowOf[user], least, most);
        if (demands.canRunOut(user)) {
            programme.addColumn(columnOf(user, -demands.alone[user]), 0, 0, Double.POSITIVE_INFINITY);
            firstShareColumn++;
        }
    }

    /** All that they send is one column, which is always in use. */
    private void addSettled() {
        if (!demands.settled.patterns().isEmpty()) {
            double[] rates = demands.settled.meanRates(rowOf.length);
            for (int user = 0; user < rates.length; user++) {
                columnOf(user, rowOf[user] < 0 ? Math.min(rates[user], demands.maxRate[user]) : rates[user])
                        .addTo(1, entries);
            }
            programme.addColumn(Column.of(entries), 0, 1, 1);
            firstShareColumn++;
        }
    }

    private void addPiece(Piece piece) {
        int user = piece.user();
        double least = Math.max(0, (FLOOR_MARGIN * demands.minRate[user] - piece.start()) / piece.rate());
        double most = demands.canRunOut(user)
                ? Math.max(least, (demands.maxRate[user] - piece.start()) / piece.rate())
                : Double.POSITIVE_INFINITY;
        if (least > 0) {
            leastPrice[user] = 1 / piece.rate();
        }
        if (most <= piece.longest()) {
            mostPrice[user] = Math.min(mostPrice[user], 1 / piece.rate());
        }
        addShare(
                columnOf(user, piece.rate()),
                piece.cost(),
                Math.min(least, piece.longest()),
                Math.min(most, piece.longest()));
    }

    private void addShare(Column column, double cost, double least, double most) {
        programme.addColumn(column, cost, least, most);
        shareColumns++;
    }

    private Column columnOf(int user, double rate) {
        int[] tasks = demands.tasksOf[user];
        int[] rows = Arrays.copyOf(tasks, tasks.length + (rowOf[user] < 0 ? 0 : 1));
        double[] values = new double[rows.length];
        for (int i = 0; i < tasks.length; i++) {
            values[i] = rate / demands.fastest[tasks[i]];
        }
        if (rowOf[user] >= 0) {
            rows[tasks.length] = rowOf[user];
            values[tasks.length] = rate / demands.alone[user];
        }
        return new Column(rows, values);
    }

    /** False if a pattern with the same rates is known. */
    boolean add(Pattern pattern) {

        if (pattern.size() < 2 || !known.add(ratesOf(pattern))) {
            return false;
        }
        Arrays.fill(entries, 0);
        for (int member = 0; member < pattern.size(); member++) {
            columnOf(pattern.user(member), pattern.rate(member)).addTo(1, entries);
        }
        addShare(Column.of(entries), 1, 0, longestShare);
        patterns.add(pattern);
        return true;
    }

    static Map<Integer, Double> ratesOf(Pattern pattern) {
        return IntStream.range(0, pattern.size()).boxed().collect(Collectors.toMap(pattern::user, pattern::rate));
    }

    int rowCount() {
        return entries.length;
    }

    int largestPattern() {
        return patterns.stream().mapToInt(Pattern::size).max().orElse(0);
    }

    List<Pattern> patterns() {
        return patterns;
    }

    @Override
    public @Nullable Optimum solve(double[] needs) {
        for (int task = 0; task < needs.length; task++) {
            programme.boundRow(task, needs[task] / demands.fastest[task], Double.POSITIVE_INFINITY);
        }
        if (!programme.solve()) {
            return null;
        }
        double[] shares = new double[shareColumns];
        for (int p = 0; p < shares.length; p++) {
            double share = programme.value(firstShareColumn + p);
            shares[p] = ofPieces || share > DualSimplex.TOLERANCE / 100 ? share : 0;
        }
        double[] taskPrices = Kernels.tabulate(
                needs.length, task -> DualSimplex.significant(programme.dual(task)) / demands.fastest[task]);
        double[] userPrices =
                Kernels.tabulate(rowOf.length, user -> demands.isWanted(user) ? priceOf(user, taskPrices) : 0);
        return new Optimum(needs, shares, Kernels.sum(shares) + demands.settled.time(), taskPrices, userPrices);
    }

    private double priceOf(int user, double[] taskPrices) {
        double price = demands.earningOf(user, taskPrices);
        if (ofPieces) {
            return Math.max(leastPrice[user], Math.min(price, mostPrice[user]));
        }
        price += rowOf[user] < 0 ? 0 : programme.dual(rowOf[user]) / demands.alone[user];
        return DualSimplex.significant(price * demands.alone[user]) / demands.alone[user];
    }

    TimeShares scheduleOf(Optimum optimum) {
        return demands.settled.then(TimeShares.of(patterns, optimum.shares())).fitted();
    }

    /**
     * @param time the sum of the shares
     * @param taskPrices the time that one more nat of each task would take
     * @param userPrices the time that one more nat of each user would save
     */
    record Optimum(double[] needs, double[] shares, double time, double[] taskPrices, double[] userPrices) {
        Optimum pricedAs(Optimum other) {
            return new Optimum(needs, shares, time, other.taskPrices, other.userPrices);
        }
    }
}
