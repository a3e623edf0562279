package dev.lcpa.numeric;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Bisection for the member of a family of shares that uses up a budget. It
 * halves the count of doubles in the bracket, so it needs at most 64 steps at any scale.
 */
public final class BudgetSearch {

    /** Shares that never fall as a parameter rises from 0. */
    @FunctionalInterface
    public interface Family {
        void write(double parameter, double[] shares);
    }

    private static final double SETTLED = 1e-11;

    private final Family family;
    private End low;
    private End high;
    private double[] spare;

    private record End(double parameter, double[] shares, double total) {}

    /** Searches from 0, where the shares must fit the budget of 1, to {@code most}, which may be infinite. */
    public BudgetSearch(int size, double most, Family family) {
        this.family = family;
        low = end(0, new double[size]);
        high = end(most, new double[size]);
        spare = new double[size];
        if (high.total() <= 1) {
            low = high;
        }
    }

    /** The shares that give every user the same share × weight, but for those whose caps are lower. */
    public static BudgetSearch even(double[] caps, IntToDoubleFunction weightOf) {
        return new BudgetSearch(caps.length, Double.MAX_VALUE, (product, shares) -> {
            for (int user = 0; user < shares.length; user++) {
                double weight = weightOf.applyAsDouble(user);
                shares[user] = product < weight * caps[user] ? product / weight : caps[user];
            }
        });
    }

    private boolean isSettled() {
        return high.total() - low.total() <= SETTLED || middle() == low.parameter();
    }

    private void halve() {
        End middle = end(middle(), spare);
        if (middle.total() <= 1) {
            spare = low.shares();
            low = middle;
        } else {
            spare = high.shares();
            high = middle;
        }
    }

    /** Halves until it is settled, and returns the {@link #shares}. */
    public double[] finish() {
        return finish(() -> false, shares -> {});
    }

    /** Halves until it is settled or must stop, and reports each step as one of a solver's iterations. */
    public double[] finish(BooleanSupplier stop, Consumer<Supplier<double[]>> completed) {
        while (!isSettled() && !stop.getAsBoolean()) {
            halve();
            completed.accept(this::shares);
        }
        return shares();
    }

    /** No larger parameter fits the budget. */
    public double upperParameter() {
        return high.parameter();
    }

    /** The blend of the bracket's two ends that uses the whole budget, or all that the family can use of it. */
    private double[] shares() {
        double[] shares = low.shares().clone();
        if (high.total() > low.total()) {
            double blend = Math.max(0, 1 - low.total()) / (high.total() - low.total());
            for (int i = 0; i < shares.length; i++) {
                shares[i] += blend * (high.shares()[i] - shares[i]);
            }
        }
        return shares;
    }

    private double middle() {
        return Double.longBitsToDouble(
                (Double.doubleToLongBits(low.parameter()) + Double.doubleToLongBits(high.parameter())) >>> 1);
    }

    private End end(double parameter, double[] shares) {
        family.write(parameter, shares);
        return new End(parameter, shares, Kernels.sum(shares));
    }
}
