package dev.lcpa.schedule.pattern;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.Arrays;

/**
 * The linear relaxation of the {@link Knapsack}. At a price λ for a block, each user asks for the width of its largest
 * surplus, p·rate(n) − λ·n, and the grants go to the largest of those. λ times the blocks, plus these surpluses, bounds
 * the worth. That is convex and piecewise linear in λ, so cutting planes find its least in a few steps.
 */
final class BlockPrice {
    /** The widths that the users ask for at some price, and their totals. */
    record Demand(int[] widths, int blocks, int users, double worth) {}

    private static final int MOST_STEPS = 100;

    private final Grants grants;
    private final double[] perNat;
    private final int capacity;
    private final int[] users;
    private final double[] surpluses;
    private Demand fitting;
    private Demand overflowing;
    private double perBlock;

    /** The largest surplus that found no grant. */
    private double perGrant;

    private double bound;

    BlockPrice(Grants grants, double[] perNat, int capacity, WorkBudget work) {
        this.grants = grants;
        this.perNat = perNat;
        this.capacity = capacity;
        users = Arrays.stream(grants.strongestFirst())
                .filter(user -> perNat[user] > 0)
                .toArray();
        surpluses = new double[users.length];
        overflowing = demandAt(0);
        fitting = overflowing.blocks() <= capacity ? overflowing : new Demand(new int[perNat.length], 0, 0, 0);
        for (int step = 0; step < MOST_STEPS && overflowing.blocks() > capacity; step++) {
            Demand demand =
                    demandAt((overflowing.worth() - fitting.worth()) / (overflowing.blocks() - fitting.blocks()));
            work.spend(users.length);
            if (bound <= (fitting.worth() + perBlock * (capacity - fitting.blocks())) * (1 + Kernels.ROUNDING)) {
                break;
            }
            if (demand.blocks() <= capacity) {
                fitting = demand;
            } else {
                overflowing = demand;
            }
        }
    }

    private Demand demandAt(double price) {
        perBlock = price;
        perGrant = 0;
        int[] widths = new int[perNat.length];
        int asking = 0;
        for (int user : users) {
            WidthCurve curve = grants.curve(user);
            if (perNat[user] * curve.slopeAfter(0) > price) {
                widths[user] = curve.widthAt(curve.cornerAt(price / perNat[user]));
                surpluses[asking++] = surplus(user, widths[user]);
            }
        }
        if (asking > grants.mostUsers()) {
            rationGrants(widths, asking);
        }
        int blocks = 0;
        int served = 0;
        double worth = 0;
        for (int user : users) {
            blocks += widths[user];
            served += Integer.signum(widths[user]);
            worth += perNat[user] * grants.curve(user).rate(widths[user]);
        }
        bound = worth + price * (capacity - blocks);
        return new Demand(widths, blocks, served, worth);
    }

    /** Of equal surpluses, the weakest users' go first. */
    private void rationGrants(int[] widths, int asking) {
        Arrays.sort(surpluses, 0, asking);
        int excess = asking - grants.mostUsers();
        double highestRefused = surpluses[excess - 1];
        int tied = 1;
        while (tied < excess && surpluses[excess - 1 - tied] == highestRefused) {
            tied++;
        }
        for (int rank = users.length - 1; rank >= 0; rank--) {
            int user = users[rank];
            double surplus = widths[user] == 0 ? Double.POSITIVE_INFINITY : surplus(user, widths[user]);
            if (surplus < highestRefused || (surplus == highestRefused && tied-- > 0)) {
                widths[user] = 0;
            }
        }
        perGrant = Math.max(0, highestRefused);
    }

    /** Those with a price that can send, the strongest first. */
    int[] users() {
        return users;
    }

    /** Just above the price of a block. */
    Demand fitting() {
        return fitting;
    }

    /** Just below it. */
    Demand overflowing() {
        return overflowing;
    }

    double bound() {
        return bound;
    }

    double surplus(int user, int width) {
        return width == 0 ? 0 : perNat[user] * grants.curve(user).rate(width) - perBlock * width - perGrant;
    }

    /** No other width than the fitting one loses less of the user's surplus, since none is above the hull. */
    double leastLoss(int user) {
        WidthCurve curve = grants.curve(user);
        int width = fitting.widths()[user];
        int corner = curve.cornerAt(perBlock / perNat[user]);
        if (width == 0) {
            return -surplus(user, Math.max(1, curve.widthAt(corner)));
        }
        if (width != curve.widthAt(corner)) {
            return 0;
        }
        double wider = perBlock - perNat[user] * curve.slopeAfter(corner);
        double narrower = perNat[user] * curve.slopeAfter(corner - 1) - perBlock;
        return Math.min(surplus(user, width), Math.min(wider, narrower));
    }
}
