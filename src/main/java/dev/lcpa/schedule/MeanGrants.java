package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Grants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule on a shared band if it mattered only how long each width is granted, and not to whom. It is what
 * {@link MeanWidths} are, for a slot that limits its users too. With y the time of each way to cut a slot into widths:
 *
 * <pre>
 *   minimise Σ y,  subject to  each task's need,  and for each width, the users' time on it ≤ the slots' time on it.</pre>
 *
 * No user has a row. Its bounds stay within its own {@link CheapestGrants}, and a column is the answer of a whole group of
 * users to the prices (Dantzig and Wolfe, 1960).
 */
final class MeanGrants implements Relaxation.Programme {

    /** Each is a row, and each holds users of like strength. Fewer take more rounds. */
    private static final int GROUPS = 16;
    /** It ends when new columns could save no more than this share of the time. */
    private static final double TOLERANCE = 1e-5;

    private static final int MOST_ROUNDS = 200;
    private static final int SLOTS_IN_A_ROUND = 12;
    /** The method needs a bound on the time of a slot that is added. */
    private static final double LONGEST_SLOT = 2;

    private static final double ANY_PRICE = 1e100;

    /** What the users of a group would send at some prices. */
    private record Answer(int column, int[] users, double[] costByWidth, double[] taskPrices) {}

    private final Demands demands;
    private final Grants grants;
    private final WorkBudget work;
    private final WidthPrices widths;
    private final int[][] groups;
    private final int firstKnotRow;
    private final int firstGroupRow;
    private final DualSimplex programme;
    private final List<Answer> answers = new ArrayList<>();
    private final List<Integer> slotColumns = new ArrayList<>();

    /** Pricing fills these in for the optimum that it was given. */
    private double[] userPrices;

    /** At the last prices, no pattern is worth more: the dearest slot, and all that users gain on their grants. */
    private double mostWorth;

    private double logBound = Double.NEGATIVE_INFINITY;

    MeanGrants(Demands demands, Grants grants, WorkBudget work) {
        this.demands = demands;
        this.grants = grants;
        this.work = work;
        widths = new WidthPrices(grants);
        int[] users =
                Arrays.stream(grants.strongestFirst()).filter(demands::isWanted).toArray();
        groups = new int[Math.min(GROUPS, users.length)][];
        Arrays.setAll(
                groups,
                g -> Arrays.copyOfRange(
                        users, g * users.length / groups.length, (g + 1) * users.length / groups.length));
        firstKnotRow = demands.tasks.length;
        firstGroupRow = firstKnotRow + widths.knotCount();
        programme = new DualSimplex(firstGroupRow + groups.length, work);
        for (int row = firstKnotRow; row < firstGroupRow + groups.length; row++) {
            programme.boundRow(row, row < firstGroupRow ? 0 : 1, row < firstGroupRow ? Double.POSITIVE_INFINITY : 1);
        }
        userPrices = new double[demands.userCount()];
        addFirstColumns();
    }

    /** With these, any needs can be met in some time. */
    private void addFirstColumns() {
        widths.evenSlots().forEach(slot -> addSlot(slot, Double.POSITIVE_INFINITY));
        double[] costByWidth = Kernels.tabulate(
                grants.blocks() + 1,
                width -> (double) width / grants.blocks() + (double) Integer.signum(width) / grants.mostUsers());
        for (double price : new double[] {0, ANY_PRICE}) {
            for (int group = 0; group < groups.length; group++) {
                addAnswer(group, costByWidth, Kernels.filled(firstKnotRow, price), null);
            }
        }
    }

    @Override
    public Master.@Nullable Optimum descend(LevelSearch level) {
        Master.Optimum optimum = generate(level::solve, 0);
        if (optimum == null) {
            return null;
        }
        logBound = Math.max(logBound, DualBound.of(demands, optimum, mostWorth));
        userPrices = userPrices.clone();
        return optimum;
    }

    @Override
    public double[] ratesAt(Master.Optimum optimum) {
        List<Map<Integer, Double>> times = timesByWidth();
        return Kernels.tabulate(times.size(), user -> grants.curve(user).rateOf(times.get(user)));
    }

    /** It ends once that time is within what is enough. Null if time ran out. */
    Master.@Nullable Optimum leastTimeForFloors(double enough) {
        return generate(() -> solve(new double[firstKnotRow]), enough);
    }

    private Master.@Nullable Optimum generate(Supplier<Master.@Nullable Optimum> solve, double enoughTime) {
        for (int round = 1; ; round++) {
            Master.Optimum optimum = solve.get();
            if (optimum == null
                    || (enoughTime > 0 && optimum.time() <= enoughTime)
                    || addColumns() <= TOLERANCE
                    || round == MOST_ROUNDS) {
                return optimum;
            }
        }
    }

    /** No schedule of one layer has a smaller worst log error. */
    double logBound() {
        return logBound;
    }

    @Override
    public Master.@Nullable Optimum solve(double[] needs) {
        for (int task = 0; task < needs.length; task++) {
            programme.boundRow(task, needs[task] / demands.fastest[task], Double.POSITIVE_INFINITY);
        }
        if (!programme.solve()) {
            return null;
        }
        double[] shares = slotColumns.stream().mapToDouble(programme::value).toArray();
        return new Master.Optimum(needs, shares, Kernels.sum(shares), taskPrices(), userPrices);
    }

    private double[] taskPrices() {
        return Kernels.tabulate(
                firstKnotRow, task -> DualSimplex.significant(programme.dual(task)) / demands.fastest[task]);
    }

    /** Returns the most time that all further columns could save. */
    private double addColumns() {
        double[] duals = Kernels.tabulate(firstGroupRow + groups.length, programme::dual);
        double[] costByWidth = widths.byWidth(duals, firstKnotRow);
        double[] taskPrices = taskPrices();
        List<int[]> slots = widths.dearestSlots(costByWidth, work);
        slots.stream()
                .limit(SLOTS_IN_A_ROUND)
                .filter(slot -> WidthPrices.priceOf(slot, costByWidth) > 1 + TOLERANCE / 2)
                .forEach(slot -> addSlot(slot, LONGEST_SLOT));
        double saving = Math.max(0, WidthPrices.priceOf(slots.get(0), costByWidth) - 1);
        mostWorth = 1 + saving;
        for (int group = 0; group < groups.length; group++) {
            saving += addAnswer(group, costByWidth, taskPrices, duals);
        }
        return saving;
    }

    private void addSlot(int[] slot, double longest) {
        double[] entries = new double[firstGroupRow];
        Arrays.stream(slot).forEach(width -> widths.count(width, 1, entries, firstKnotRow));
        slotColumns.add(programme.addColumn(Column.of(entries), 1, 0, longest));
    }

    /** Adds it unless the duals say that it saves no time, and returns what it saves. */
    private double addAnswer(int group, double[] costByWidth, double[] taskPrices, double @Nullable [] duals) {
        double[] entries = new double[firstGroupRow + groups.length];
        entries[firstGroupRow + group] = 1;
        for (int user : groups[group]) {
            CheapestGrants own = cheapestFor(user, costByWidth, taskPrices);
            widths.count(own.narrow(), own.wideTime() - 1, entries, firstKnotRow);
            widths.count(own.wide(), -own.wideTime(), entries, firstKnotRow);
            for (int task : demands.tasksOf[user]) {
                entries[task] += own.rate() / demands.fastest[task];
            }
            userPrices[user] = own.perNat();
            mostWorth += Math.max(0, own.perNat() * grants.curve(user).rate(own.wide()) - costByWidth[own.wide()]);
        }
        // A group's answers add up to 1, so a cost of 1 changes nothing but gives the perturbation something to act on.
        double saving = duals == null ? 1 : Kernels.dot(entries, duals, entries.length) - 1;
        if (saving > TOLERANCE / 2 / groups.length) {
            answers.add(new Answer(
                    programme.addColumn(Column.of(entries), 1, 0, 1), groups[group], costByWidth, taskPrices));
        }
        return Math.max(0, saving);
    }

    private CheapestGrants cheapestFor(int user, double[] costByWidth, double[] taskPrices) {
        work.spend(2 + grants.blocks() / 16);
        return CheapestGrants.of(
                grants.curve(user),
                costByWidth,
                demands.earningOf(user, taskPrices),
                Master.FLOOR_MARGIN * demands.minRate[user],
                demands.maxRate[user]);
    }

    /** For each user, its time on each width in the last solution. */
    List<Map<Integer, Double>> timesByWidth() {
        List<Map<Integer, Double>> times = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(userPrices.length)
                .toList();
        for (Answer answer : answers) {
            double weight = programme.value(answer.column());
            for (int user : weight > DualSimplex.TOLERANCE ? answer.users() : new int[0]) {
                CheapestGrants own = cheapestFor(user, answer.costByWidth(), answer.taskPrices());
                times.get(user).merge(own.narrow(), weight * (1 - own.wideTime()), Double::sum);
                times.get(user).merge(own.wide(), weight * own.wideTime(), Double::sum);
            }
        }
        times.forEach(own -> own.remove(0));
        return times;
    }
}
