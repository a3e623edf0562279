package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.LoneSender;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.fading.Prices;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The modes found so far. It starts with each user alone at a range of powers. Those of several users come from the
 * whole-band search, run on cells that have the noise of a narrow grant.
 */
final class ModePool {
    /** From one width to the next at which groups are sought. A mode serves the widths in between. */
    private static final double WIDTH_RATIO = 1.3;

    /** Under a budget, a user may be this many times quieter than the budget spread over the band. */
    private static final double QUIETEST = 16;

    /** A search among more users costs more than it finds. */
    private static final int MOST_CANDIDATES = 32;

    private record Narrowing(int width, boolean thrifty) {}

    private final Grants grants;
    private final WorkBudget work;
    private final int[] widths;
    private final Map<List<Integer>, List<Mode>> byUsers = new LinkedHashMap<>();
    private final Map<Narrowing, Optional<WholeBandPatterns>> narrowed = new HashMap<>();

    ModePool(Grants grants, WorkBudget work) {
        this.grants = grants;
        this.work = work;
        widths = DoubleStream.iterate(grants.blocks(), width -> width >= 1, width -> width / WIDTH_RATIO)
                .mapToInt(width -> (int) Math.round(width))
                .distinct()
                .toArray();
        boolean budgetBinds = grants.budgetBinds(grants.mostUsers());
        for (int user : grants.strongestFirst()) {
            addAlone(user, budgetBinds);
        }
    }

    private void addAlone(int user, boolean budgetBinds) {
        LoneSender lone = new LoneSender(grants.cell.cell(), user);
        double most = grants.watts(user, 1);
        double least = Math.min(most, grants.mostWatts(user) / grants.blocks()) / (budgetBinds ? QUIETEST : 1);
        lone.powersToTry(least, most, 1.0 / grants.blocks())
                .forEach(watts -> add(grants.of(new int[] {user}, new double[] {watts}, 1), 1, 1));
    }

    private void add(Pattern grant, int width, int rateBlocks) {
        if (grant.size() == 0) {
            return;
        }
        Mode mode = Mode.of(grant, width, rateBlocks, grants);
        List<Mode> known =
                byUsers.computeIfAbsent(Arrays.stream(mode.users()).boxed().toList(), users -> new ArrayList<>());
        work.spend(4L + known.size());
        if (known.stream().noneMatch(other -> other.covers(mode))) {
            known.removeIf(mode::covers);
            known.add(mode);
        }
    }

    /** The modes, those of the same users together. */
    Collection<List<Mode>> groups() {
        return byUsers.values();
    }

    /** The widths at which groups are sought, from the widest. Do not change the array. */
    int[] widths() {
        return widths;
    }

    /**
     * Seeks groups of the users that have a price, whose blocks are each worth more than the floor on this width.
     *
     * @param thrifty whether a group is held to about its width's part of the budget
     */
    void grow(int width, boolean thrifty, double[] perNat, int layers, double floorPerBlock) {
        narrowed.computeIfAbsent(new Narrowing(width, thrifty), key -> narrowed(grants, width, thrifty, work))
                .ifPresent(source -> {
                    double[] prices = new double[perNat.length];
                    Arrays.stream(Prices.of(perNat, source.ratesAlone()).ranked())
                            .limit(MOST_CANDIDATES)
                            .forEach(user -> prices[user] = perNat[user]);
                    source.above(floorPerBlock * grants.blocks(), prices, layers, List.of())
                            .forEach(group -> add(group, width, grants.blocks()));
                });
    }

    /** The patterns of a cell that has only the noise of so many blocks; empty if its receiver cannot be modelled. */
    static Optional<WholeBandPatterns> narrowed(Grants grants, int width, boolean thrifty, WorkBudget work) {
        Cell cell = grants.cell.cell();
        double share = (double) width / grants.blocks();
        Link link = cell.link()
                .withNoisePowerWatts(share * cell.link().noisePowerWatts())
                .withTotalPowerWatts(grants.budgetWatts() * (thrifty ? Math.min(1, WIDTH_RATIO * share) : 1));
        work.spend(20L * cell.userCount());
        try {
            return Optional.of(new WholeBandPatterns(new ScaledCell(cell.withLink(link)), work));
        } catch (NoAnswerException tooLoud) {
            return Optional.empty();
        }
    }
}
