package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.fading.Group;
import dev.lcpa.solver.fading.GroupMoves;
import dev.lcpa.solver.fading.Prices;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The patterns of a cell whose users each get the whole band. */
public final class WholeBandPatterns implements Patterns {
    private static final int MOST_PAIRS_AT_ONCE = 48;
    private static final int PATIENCE = 12;
    private static final int FAIRNESS_ROUNDS = 3;

    private final ScaledCell cell;
    private final WorkBudget work;
    private final PatternMaker maker;
    private final Pattern[] alone;
    private final double[] ratesAlone;
    private final @Nullable Pairs pairs;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable GroupMoves moves;
    private int capacity;

    public WholeBandPatterns(ScaledCell cell, WorkBudget work) {
        this.cell = cell;
        this.work = work;
        maker = new PatternMaker(cell);
        alone = new Pattern[cell.userCount()];
        ratesAlone = new double[alone.length];
        for (int user = 0; user < alone.length; user++) {
            alone[user] = maker.alone(user);
            ratesAlone[user] = alone[user].size() == 0 ? 0 : alone[user].rate(0);
        }
        McsTable table = cell.steps();
        pairs = table == null ? null : new Pairs(cell, table, work);
    }

    @Override
    public Patterns afresh(WorkBudget other) {
        return new WholeBandPatterns(cell, other);
    }

    @Override
    public double[] ratesAlone() {
        return ratesAlone;
    }

    @Override
    public Pattern alone(int user) {
        return alone[user];
    }

    /** The pattern of one share of the budget for each user of the cell. */
    public Pattern of(double[] shares) {
        int[] sending = Kernels.positivePlaces(shares);
        return maker.of(sending, Kernels.gather(shares, sending));
    }

    @Override
    public boolean combinesUsers(int layers) {
        return layers > 1;
    }

    @Override
    public boolean isExact(int layers) {
        return layers == 1 || (layers == 2 && pairs != null);
    }

    @Override
    public List<Pattern> above(double floor, double[] perNat, int layers, List<Pattern> inUse) {
        Prices prices = Prices.of(perNat, ratesAlone);
        if (prices.ranked().length < 2 || !isPrepared(prices)) {
            return List.of();
        }
        Pairs all = pairs;
        if (layers > 2 || all == null) {
            return new PatternSearch(movesFor(layers), maker, prices, layers, work, random)
                    .above(floor, inUse, PATIENCE);
        }
        return Objects.requireNonNullElse(all.above(floor, prices), List.<Pairs.Choice>of()).stream()
                .limit(MOST_PAIRS_AT_ONCE)
                .map(choice -> all.toPattern(choice, maker))
                .toList();
    }

    private boolean isPrepared(Prices prices) {
        work.spend(4L * prices.ranked().length);
        return cell.prepare(prices.ranked(), prices.ranked().length, work::outOfTime);
    }

    @Override
    public double mostWorth(double[] perNat, int layers) {
        if (layers == 1) {
            return IntStream.range(0, perNat.length)
                    .mapToDouble(user -> perNat[user] * ratesAlone[user])
                    .max()
                    .orElseThrow();
        }
        Prices prices = Prices.of(perNat, ratesAlone);
        double bound = WorthBound.of(cell, prices, layers, 1);
        double single = mostWorth(perNat, 1);
        List<Pairs.Choice> best = pairs == null || !isPrepared(prices) ? null : pairs.above(single, prices);
        // Silencing the others harms no pair, so a pattern is worth at most its pairs, each counted at this share.
        return best == null
                ? bound
                : Math.min(
                        bound,
                        layers / 2.0 * (best.isEmpty() ? single : best.get(0).worth()));
    }

    @Override
    public @Nullable List<Pattern> turnsFor(int[] users, int layers) {
        double[] waiting = new double[alone.length];
        for (int user : users) {
            waiting[user] = 1 / ratesAlone[user];
        }
        List<Pattern> turns = new ArrayList<>();
        for (int user : users) {
            if (waiting[user] > 0) {
                Pattern turn = layers == 1 ? alone[user] : turnOf(user, waiting, layers);
                turns.add(turn);
                for (int member = 0; member < turn.size(); member++) {
                    waiting[turn.user(member)] = 0;
                }
            }
            if (layers > 1 && work.outOfTime()) {
                return null;
            }
        }
        return turns;
    }

    /** The user with those that suit it best, at powers that tend to the largest product of their rates. */
    private Pattern turnOf(int user, double[] waiting, int layers) {
        Prices prices = Prices.of(waiting.clone(), ratesAlone);
        GroupMoves tuner = movesFor(layers);
        Group group = new PatternSearch(tuner, maker, prices, layers, work, random).around(user);
        Pattern best = alone[user];
        double bestProduct = 0;
        for (int round = 0; round < FAIRNESS_ROUNDS && group.size() > 1 && group.contains(user); round++) {
            Pattern pattern = maker.of(tuner.fitted(group, prices));
            if (pattern.size() < group.size()) {
                break;
            }
            double product = 1;
            for (int member = 0; member < pattern.size(); member++) {
                int sender = pattern.user(member);
                product *= Math.pow(pattern.rate(member), 1.0 / pattern.size());
                prices.perNat()[sender] = Math.sqrt(prices.perNat()[sender] / pattern.rate(member));
            }
            if (product > bestProduct) {
                best = pattern;
                bestProduct = product;
            }
            group = tuner.tuned(group, prices);
        }
        return best;
    }

    private GroupMoves movesFor(int layers) {
        if (moves == null || capacity < layers) {
            capacity = Math.min(alone.length, 2 * layers);
            moves = new GroupMoves(cell, capacity, work);
        }
        return moves;
    }
}
