package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.fading.Prices;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The patterns of a cell whose band is shared: exact from a {@link Knapsack}, or else from a {@link PackingSearch}. */
public final class BandPatterns implements Patterns {
    /** A pattern that has most of the best one's lead serves as well, and only the last of a solve needs a proof. */
    private static final double SLACK = 0.1;

    /** The master's part in the prices at which a pattern is sought, and how often that is tried in a round. */
    private static final double BLEND = 0.1;

    private static final int BLENDS = 3;

    private final Grants grants;
    private final WorkBudget work;
    private final double[] ratesAlone;
    private final WidthTable table = new WidthTable();
    private @Nullable PackingSearch search;

    /** Empty if there are none. */
    private double[] steadyPrices = {};

    /** @throws IllegalArgumentException if the link does not count its resource blocks */
    public BandPatterns(ScaledCell cell, int mostUsers, WorkBudget work) {
        this(new Grants(cell, mostUsers), work);
    }

    private BandPatterns(Grants grants, WorkBudget work) {
        this.grants = grants;
        this.work = work;
        ratesAlone = Kernels.tabulate(
                grants.cell.userCount(), user -> grants.curve(user).rate(grants.blocks()));
    }

    @Override
    public Patterns afresh(WorkBudget other) {
        return new BandPatterns(grants, other);
    }

    public Grants grants() {
        return grants;
    }

    @Override
    public double[] ratesAlone() {
        return ratesAlone;
    }

    @Override
    public Pattern alone(int user) {
        return grants.alone(user, grants.blocks());
    }

    @Override
    public boolean combinesUsers(int layers) {
        return grants.mostUsers() > 1;
    }

    @Override
    public boolean isExact(int layers) {
        return layers == 1 && !grants.budgetBinds(1);
    }

    @Override
    public List<Pattern> above(double floor, double[] perNat, int layers, List<Pattern> inUse) {
        if (layers == 1) {
            Knapsack knapsack = knapsackAbove(floor, perNat);
            if (knapsack.worth() <= floor) {
                return List.of();
            }
            Pattern pattern = grants.sideBySide(knapsack.widths());
            if (grants.fitsTheBudget(Kernels.sum(pattern.powersWatts()))) {
                return List.of(pattern);
            }
        }
        if (search == null) {
            search = new PackingSearch(grants, work);
        }
        return search.above(floor, Prices.of(perNat, ratesAlone), layers);
    }

    /**
     * The master's prices swing widely from round to round. So it first seeks a pattern at prices between those and the
     * steady ones, at which none is above the floor. If there is none, those become the steady ones (Ben-Ameur and
     * Neto, 2007).
     */
    private Knapsack knapsackAbove(double floor, double[] perNat) {
        for (int tries = 0; tries < BLENDS && steadyPrices.length > 0; tries++) {
            double[] blend = steadyPrices.clone();
            Arrays.setAll(blend, user -> blend[user] + BLEND * (perNat[user] - blend[user]));
            Knapsack knapsack = new Knapsack(grants, blend, table, work).solve(floor, SLACK);
            if (knapsack.worth() > floor) {
                return knapsack;
            }
            steadyPrices = blend;
        }
        return new Knapsack(grants, perNat, table, work).solve(floor, SLACK);
    }

    /** Takes prices that are near the master's last ones, at any scale, to steady those that come before. */
    public void steadyWith(double[] perNat) {
        double most = new Knapsack(grants, perNat, table, work).solve(0, 0).bound();
        if (isExact(1) && most > 0) {
            steadyPrices = Arrays.stream(perNat).map(price -> price / most).toArray();
        }
    }

    /** Without interference, each layer is as good as a band of its own. */
    @Override
    public double mostWorth(double[] perNat, int layers) {
        double bound = layers == 1
                ? new Knapsack(grants, perNat, table, work).solve(0, 0).bound()
                : new BlockPrice(grants, perNat, layers * grants.blocks(), work).bound();
        if (!grants.budgetBinds(layers)) {
            return bound;
        }
        double[] concentrated = Kernels.tabulate(
                perNat.length, user -> grants.blocks() * grants.curve(user).rate(1));
        return Math.min(bound, WorthBound.of(grants.cell, Prices.of(perNat, concentrated), layers, grants.blocks()));
    }

    /** As many users side by side as a slot takes, on even widths. */
    @Override
    public List<Pattern> turnsFor(int[] users, int layers) {
        int together = Math.min(grants.mostUsers(), grants.blocks());
        List<Pattern> turns = new ArrayList<>();
        for (int first = 0; first < users.length; first += together) {
            Pattern narrow = Pattern.sideBySide(Arrays.stream(users, first, Math.min(users.length, first + together))
                    .mapToObj(user -> grants.alone(user, 1))
                    .toList());
            turns.add(grants.withinBudget(grants.widened(narrow, (grant, most) -> grants.alone(grant.user(0), most))));
        }
        return turns;
    }

    /**
     * Each user that can send in one group of up to so many layers. A group's powers suit the width that it has when
     * the groups share a slot equally. Null if time ran out.
     */
    public @Nullable List<Pattern> groups(int layers) {
        int[] users = Kernels.positivePlaces(ratesAlone);
        int width = Math.max(
                1, Math.min(grants.blocks(), grants.blocks() * layers / Math.min(users.length, grants.mostUsers())));
        WholeBandPatterns narrow = ModePool.narrowed(grants, width, grants.budgetBinds(layers), work)
                .orElse(null);
        List<Pattern> groups =
                narrow == null ? List.of() : narrow.turnsFor(Kernels.positivePlaces(narrow.ratesAlone()), layers);
        return groups == null
                ? null
                : Stream.concat(
                                groups.stream(),
                                Arrays.stream(users)
                                        .filter(user -> narrow == null || narrow.ratesAlone()[user] == 0)
                                        .mapToObj(this::alone))
                        .toList();
    }
}
