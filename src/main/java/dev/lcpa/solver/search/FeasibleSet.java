package dev.lcpa.solver.search;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.SinrTargets.Feasibility;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The shares that keep the budget, the caps and the sample bounds, which are SINR limits. Under fading they are not, so
 * the set leaves them out, and only measures the {@link #shortfall}.
 */
public final class FeasibleSet {

    /** Keeps the logs of rates finite. */
    public static final double LEAST_RATE = 1e-200;

    private static final double FLOOR_TOLERANCE = 1e-9;

    /** An SINR this close to a limit is on it. */
    private static final double BESIDE = 5e-11;

    /** New filters raise the SINRs again, by less each time. */
    private static final int MOST_REFILTERS = 5;

    private final ScaledCell cell;
    private final Deadline deadline;
    private final double[] minSinr;
    private final double[] maxSinr;
    private final int[] floored;

    /** The cell with filters under which the least shares meet the floors. */
    private final ScaledCell leastFilters;

    private final SinrTargets floors;
    private final double[] least;
    private final boolean hasFloors;
    private final boolean hasCeilings;

    /**
     * Finds the least shares that meet every {@code minSamples}.
     *
     * @throws dev.lcpa.cell.NoAnswerException if there are none, or the deadline comes before any is known
     */
    public FeasibleSet(ScaledCell cell, Deadline deadline) {
        this(cell, deadline, sinrsOf(cell, cell.minRate(), 0), reachableCeilings(cell), null);
    }

    private FeasibleSet(
            ScaledCell cell, Deadline deadline, double[] minSinr, double[] maxSinr, double @Nullable [] witness) {
        this.cell = cell;
        this.deadline = deadline;
        this.minSinr = minSinr;
        this.maxSinr = maxSinr;
        floored = Kernels.positivePlaces(minSinr);
        hasFloors = floored.length > 0;
        hasCeilings = Arrays.stream(maxSinr).anyMatch(Double::isFinite);
        leastFilters = witness != null
                ? cell.at(witness)
                : hasFloors ? Filters.forTargets(cell, floored, minSinr, deadline::expired) : cell;
        floors = new SinrTargets(leastFilters, floored, minSinr, deadline::expired);
        if (hasFloors && witness == null) {
            least = LeastShares.find(cell, floored, minSinr, floors, !leastFilters.equals(cell) && deadline.expired());
        } else {
            double[] shares = new double[minSinr.length];
            least = witness == null || floors.meet(shares) == Feasibility.SOLVED ? shares : witness.clone();
        }
    }

    private static double[] sinrsOf(ScaledCell cell, double[] rates, double none) {
        return Kernels.tabulate(rates.length, user -> cell.sinrFor(rates[user], none));
    }

    private static double[] reachableCeilings(ScaledCell cell) {
        double[] ceilings = sinrsOf(cell, cell.maxRate(), Double.POSITIVE_INFINITY);
        for (int user = 0; user < ceilings.length; user++) {
            if (ceilings[user] >= cell.highestSinr(user)) {
                ceilings[user] = Double.POSITIVE_INFINITY;
            }
        }
        return ceilings;
    }

    /** The part of this set in which each user has at least these SINRs; the witness is a point of that part. */
    public FeasibleSet withFloors(double[] higherSinrs, double[] witness) {
        return new FeasibleSet(cell, deadline, higherSinrs, maxSinr, witness);
    }

    /** The feasible point that is least in every share. */
    public double[] leastShares() {
        return least.clone();
    }

    /** Each user's least SINR, 0 for none. Do not change the array. */
    public double[] minSinr() {
        return minSinr;
    }

    /** Each user's largest SINR, infinite where it has none that it could reach. Do not change the array. */
    public double[] maxSinr() {
        return maxSinr;
    }

    /** Whether any sample bound can bind. */
    public boolean hasBounds() {
        return hasFloors || hasCeilings;
    }

    /** The log of the largest factor by which these rates miss a floor that the set leaves out; 0 if they miss none. */
    public double shortfall(double[] rates) {
        double worst = 1;
        for (int user = 0; user < rates.length; user++) {
            double floor = minSinr[user] == 0 ? cell.minRate()[user] : 0;
            worst = Math.max(worst, floor / Math.max(LEAST_RATE, rates[user]));
        }
        return worst > 1 + FLOOR_TOLERANCE ? Math.log(worst) : 0;
    }

    /** A feasible point near any non-negative shares: the shares themselves if they are feasible. */
    public double[] repair(double[] wanted) {
        double[] shares = cell.withinBudget(wanted);
        if (hasBounds() && !cell.prepare(shares, deadline::expired)) {
            return leastShares();
        }
        if (hasFloors && !raiseToFloors(shares)) {
            return leastShares();
        }
        for (int round = 0; hasCeilings && round < MOST_REFILTERS; round++) {
            double[] before = shares.clone();
            if (!lowerToCeilings(cell.at(shares), shares)) {
                return leastShares();
            }
            if (Arrays.equals(before, shares)) {
                break;
            }
        }
        return shares;
    }

    /** Under the shares' own filters if those can meet the floors at all. */
    private boolean raiseToFloors(double[] shares) {
        ScaledCell filters = cell.at(shares);
        if (!filters.equals(leastFilters)) {
            SinrTargets targets = new SinrTargets(filters, floored, minSinr, deadline::expired);
            double[] base = new double[shares.length];
            if (targets.meet(base) == Feasibility.SOLVED && cell.load(base) <= 1 + Kernels.ROUNDING) {
                return raiseToFloors(filters, targets, base, shares);
            }
        }
        return raiseToFloors(leastFilters, floors, least, shares);
    }

    /** Keeps what each user has beyond its floor, and takes as much of that as fits on top of the least shares. */
    private boolean raiseToFloors(ScaledCell filters, SinrTargets targets, double[] base, double[] shares) {
        double[] surplus = shares.clone();
        boolean anyShort = false;
        for (int user : floored) {
            double needed = minSinr[user] * filters.noise(user, shares) / filters.gain()[user];
            anyShort |= shares[user] < needed * (1 - BESIDE);
            surplus[user] = Math.max(0, shares[user] - needed);
        }
        if (!anyShort) {
            return true;
        }
        if (targets.compensate(surplus) != Feasibility.SOLVED) {
            return false;
        }
        double total = Kernels.sum(surplus);
        double fraction = total > 0 ? Math.min(1, (1 - Kernels.sum(base)) / total) : 0;
        for (int user = 0; user < shares.length; user++) {
            if (surplus[user] > 0) {
                fraction = Math.min(fraction, (cell.cap()[user] - base[user]) / surplus[user]);
            }
        }
        for (int user = 0; user < shares.length; user++) {
            shares[user] = base[user] + Math.max(0, fraction) * surplus[user];
        }
        return true;
    }

    /**
     * Lowers the shares in place, under fixed filters; false if time ran out. Lowering one user raises the others' SINRs,
     * so the set that is held at its ceiling only grows.
     */
    public boolean lowerToCeilings(ScaledCell filters, double[] shares) {
        boolean[] held = new boolean[shares.length];
        int[] users = new int[shares.length];
        int count = 0;
        for (int round = 0; round <= shares.length; round++) {
            int before = count;
            for (int user = 0; user < shares.length; user++) {
                if (!held[user] && isAboveCeiling(filters, user, shares)) {
                    held[user] = true;
                    users[count++] = user;
                }
            }
            if (count == before) {
                return true;
            }
            SinrTargets ceilings = new SinrTargets(filters, Arrays.copyOf(users, count), maxSinr, deadline::expired);
            if (ceilings.meet(shares) != Feasibility.SOLVED) {
                return false;
            }
        }
        return false;
    }

    private boolean isAboveCeiling(ScaledCell filters, int user, double[] shares) {
        double signal = filters.gain()[user] * shares[user];
        return signal > maxSinr[user] && signal > maxSinr[user] * filters.noise(user, shares) * (1 + BESIDE);
    }
}
