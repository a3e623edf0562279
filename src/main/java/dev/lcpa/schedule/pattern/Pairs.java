package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.PairGains;
import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.fading.Prices;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates every pair of users at every pair of steps, on a link with an MCS table. With {@link PairGains}, the least
 * shares for two thresholds solve one quadratic. An estimate error raises the noise, and both shares with it.
 */
final class Pairs {

    /** Two users, their steps, and what their rates are worth. */
    record Choice(int one, int oneStep, int other, int otherStep, double worth) {}

    private final ScaledCell cell;
    private final McsTable table;
    private final WorkBudget work;

    /** For two users, the first the lower: the other's highest step beside each step of the one. Filled on first use. */
    private final char[][][] frontiers;

    private final double[] shares = new double[2];

    Pairs(ScaledCell cell, McsTable table, WorkBudget work) {
        this.cell = cell;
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
        new Pair(choice.one(), choice.other()).fits(choice.oneStep(), choice.otherStep());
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
            Pair pair = new Pair(one, other);
            int otherStep = highestAlone(other);
            for (int step = 1; step < frontier.length; step++) {
                while (otherStep > 0 && !pair.fits(step, otherStep)) {
                    otherStep--;
                }
                frontier[step] = (char) otherStep;
            }
            frontiers[other][one] = frontier;
            work.spend(2L * frontier.length);
        }
        return frontiers[other][one];
    }

    private int highestAlone(int user) {
        return table.stepAt(cell.highestSinr(user));
    }

    private final class Pair {

        private final int one;
        private final int other;
        private final PairGains first;
        private final PairGains second;

        Pair(int one, int other) {
            this.one = one;
            this.other = other;
            first = cell.gainsBeside(one, other);
            second = cell.gainsBeside(other, one);
        }

        /** Leaves the least shares for these steps in {@link #shares}. */
        boolean fits(int oneStep, int otherStep) {
            double a = table.threshold(oneStep) / first.direct();
            double b = table.threshold(otherStep) / second.direct();
            // x = a·(1 + heard·y) / (1 + nulled·y) with the first's gains, and y likewise with b and the second's.
            double square = second.nulled() + first.nulled() * b * second.heard();
            double linear = 1 + first.nulled() * b - a * second.nulled() - a * first.heard() * b * second.heard();
            double constant = a * (1 + first.heard() * b);
            double root = Math.sqrt(linear * linear + 4 * square * constant);
            double x = linear > 0 ? 2 * constant / (linear + root) : (root - linear) / (2 * square);
            double y = b * (1 + second.heard() * x) / (1 + second.nulled() * x);
            double room = 1 - cell.leak(one) * x - cell.leak(other) * y;
            shares[0] = x / room;
            shares[1] = y / room;
            double limit = room * ScaledCell.LARGEST_LOAD;
            return x <= cell.cap()[one] * limit && y <= cell.cap()[other] * limit && x + y <= limit;
        }
    }
}
