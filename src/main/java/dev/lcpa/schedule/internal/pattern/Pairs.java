package dev.lcpa.schedule.internal.pattern;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.RadioFeature;
import dev.lcpa.solver.internal.group.Prices;
import dev.lcpa.solver.internal.seam.ScaledCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates every pair of users at every pair of steps, on a link with an MCS table.
 *
 * <p>With any receiver, a user with share x beside one with share y has SINR = g·x·(1 + d·y) / (1 + c·y). With fixed
 * gains, c is the cross gain and d is 0. With MMSE, c is the other's own gain, and d the part of it that a filter can
 * null. With zero-forcing both are 0, and g is what cancelling the other leaves. So the least shares for two thresholds
 * solve one quadratic. An estimate error raises the noise, and both shares with it.
 */
final class Pairs {
    /** The least shares may pass a limit by rounding, which the table forgives. */
    private static final double LARGEST_LOAD = 1 + 1e-11;

    /** Two users, their steps, and what their rates are worth. */
    record Choice(int one, int oneStep, int other, int otherStep, double worth) {}

    private final ScaledCell estimated;

    /** The same with perfect estimates. */
    private final ScaledCell cell;

    private final McsTable table;
    private final WorkBudget work;

    /** For two users, the first the lower: the other's highest step beside each step of the one. Filled on first use. */
    private final char[][][] frontiers;

    private final double[] shares = new double[2];

    Pairs(ScaledCell estimated, McsTable table, WorkBudget work) {
        this.estimated = estimated;
        cell = new ScaledCell(RadioFeature.ESTIMATE_ERROR.removedFrom(estimated.cell()));
        this.table = table;
        this.work = work;
        frontiers = new char[cell.userCount()][][];
    }

    /** Each user's best pair with one of lower rank, where that is worth more than the floor; null if time ran out. */
    @Nullable
    List<Choice> above(double floor, Prices prices) {
        List<Choice> choices = new ArrayList<>();
        int[] ranked = prices.ranked();
        for (int rank = 0; rank < ranked.length; rank++) {
            Choice best = null;
            for (int later = rank + 1; later < ranked.length; later++) {
                double toBeat = best == null ? floor : best.worth();
                if (prices.worthAlone()[ranked[rank]] + prices.worthAlone()[ranked[later]] <= toBeat) {
                    break;
                }
                Choice choice = bestOf(
                        Math.min(ranked[rank], ranked[later]), Math.max(ranked[rank], ranked[later]), prices.perNat());
                best = choice.worth() > toBeat ? choice : best;
            }
            if (work.outOfTime()) {
                return null;
            }
            if (best != null) {
                choices.add(best);
            }
        }
        choices.sort(Comparator.comparingDouble(choice -> -choice.worth()));
        return choices;
    }

    Pattern toPattern(Choice choice, PatternMaker maker) {
        fits(
                choice.one(),
                choice.oneStep(),
                choice.other(),
                choice.otherStep(),
                gainKept(choice.one(), choice.other()));
        return maker.of(new int[] {choice.one(), choice.other()}, shares);
    }

    private Choice bestOf(int one, int other, double[] perNat) {
        char[] frontier = frontierOf(one, other);
        int best = 0;
        double most = 0;
        for (int step = 1; step < frontier.length && frontier[step] > 0; step++) {
            double worth = perNat[one] * table.stepRate(step) + perNat[other] * table.stepRate(frontier[step]);
            if (worth > most) {
                most = worth;
                best = step;
            }
        }
        work.spend(1 + frontier.length / 8);
        return new Choice(one, best, other, frontier[best], most);
    }

    private char[] frontierOf(int one, int other) {
        if (frontiers[other] == null) {
            frontiers[other] = new char[other][];
        }
        if (frontiers[other][one] == null) {
            char[] frontier = new char[highestAlone(one) + 1];
            double kept = gainKept(one, other);
            int otherStep = kept > 0 ? highestAlone(other) : 0;
            for (int step = 1; step < frontier.length; step++) {
                while (otherStep > 0 && !fits(one, step, other, otherStep, kept)) {
                    otherStep--;
                }
                frontier[step] = (char) otherStep;
            }
            frontiers[other][one] = frontier;
            work.spend(2L * frontier.length);
        }
        return frontiers[other][one];
    }

    private double gainKept(int one, int other) {
        return cell.cell().channel().gainKeptBeside(one, other);
    }

    private int highestAlone(int user) {
        return table.stepAt(cell.gain()[user] * cell.cap()[user]);
    }

    /** Leaves the least shares for these steps in {@link #shares}. */
    private boolean fits(int one, int oneStep, int other, int otherStep, double gainKept) {
        double a = table.threshold(oneStep) / (gainKept * cell.gain()[one]);
        double b = table.threshold(otherStep) / (gainKept * cell.gain()[other]);
        double c1 = cell.hasInterference() ? cell.heardBy(one)[other] : 0;
        double c2 = cell.hasInterference() ? cell.heardBy(other)[one] : 0;
        double d1 = 0;
        double d2 = 0;
        if (cell.adapts()) {
            d1 = Math.max(0, cell.gain()[other] - c1);
            d2 = Math.max(0, cell.gain()[one] - c2);
            c1 = cell.gain()[other];
            c2 = cell.gain()[one];
        }
        // x = a·(1 + c1·y) / (1 + d1·y), and y = b·(1 + c2·x) / (1 + d2·x).
        double square = d2 + d1 * b * c2;
        double linear = 1 + d1 * b - a * d2 - a * c1 * b * c2;
        double constant = a * (1 + c1 * b);
        double root = Math.sqrt(linear * linear + 4 * square * constant);
        double x = linear > 0 ? 2 * constant / (linear + root) : (root - linear) / (2 * square);
        double y = b * (1 + c2 * x) / (1 + d2 * x);
        double room = 1 - estimated.leak(one) * x - estimated.leak(other) * y;
        shares[0] = x / room;
        shares[1] = y / room;
        double limit = room * LARGEST_LOAD;
        return x <= cell.cap()[one] * limit && y <= cell.cap()[other] * limit && x + y <= limit;
    }
}
