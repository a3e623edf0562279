package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays known modes side by side, for a high worth at given prices. Bisection finds prices for a block and for a watt at
 * which a greedy choice just fits. A local search then forces in one mode at a time, in the place of those in its way.
 */
final class Packing {
    private static final int BISECTIONS = 7;

    /** The modes that the local search tries in a pass, those that look best first. */
    private static final int MOST_TRIED = 160;

    /** A mode with what one of its blocks is worth. The net worth and the surplus are at the latest prices. */
    private static final class Offer {
        final Mode mode;
        final double worth;
        double net;
        double surplus;

        Offer(Mode mode, double worth) {
            this.mode = mode;
            this.worth = worth;
        }

        double surplusPerUser() {
            return surplus / mode.users().length;
        }
    }

    /** Offers that share no user, and the width of each. */
    private record Layout(List<Offer> offers, int[] widths, double worth, double watts) {}

    private final Grants grants;
    private final WorkBudget work;
    private final List<List<Offer>> groups = new ArrayList<>();
    private final BitSet taken = new BitSet();

    /** The best offer of each group that has a surplus, from the largest for each user. */
    private List<Offer> bidders = List.of();

    private Layout best = new Layout(List.of(), new int[0], 0, 0);
    private double perBlock;

    Packing(Grants grants, Collection<List<Mode>> modes, double[] perNat, WorkBudget work) {
        this.grants = grants;
        this.work = work;
        for (List<Mode> group : modes) {
            if (Arrays.stream(group.get(0).users()).allMatch(user -> perNat[user] > 0)) {
                groups.add(group.stream()
                        .map(mode -> new Offer(mode, mode.worthPerBlock(perNat)))
                        .toList());
            }
        }
        priceWatts();
        boolean improved = true;
        while (improved && !work.exhausted()) {
            improved = forceIn();
        }
    }

    double perBlock() {
        return perBlock;
    }

    /** Where no table fixes the powers, they are raised to use the budget that is left. */
    Pattern pattern() {
        double louder = grants.cell.steps() == null ? grants.budgetWatts() / best.watts() : 1;
        return Pattern.sideBySide(IntStream.range(0, best.offers().size())
                .mapToObj(i -> best.offers().get(i).mode.on(best.widths()[i], louder, grants))
                .toList());
    }

    private void priceWatts() {
        Layout unlimited = priceBlocks(0);
        double cheap = 0;
        double dear = unlimited.worth() / grants.budgetWatts();
        for (int step = 0; step < BISECTIONS && !grants.fitsTheBudget(unlimited.watts()); step++) {
            double middle = (cheap + dear) / 2;
            if (grants.fitsTheBudget(priceBlocks(middle).watts())) {
                dear = middle;
            } else {
                cheap = middle;
            }
        }
    }

    /** Returns what would be laid out if the budget did not count. */
    private Layout priceBlocks(double perWatt) {
        double dear = 0;
        for (List<Offer> group : groups) {
            for (Offer offer : group) {
                offer.net = offer.worth - perWatt * offer.mode.totalWattsPerBlock();
                dear = Math.max(dear, offer.net);
            }
        }
        double cheap = 0;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (cheap + dear) / 2;
            List<Offer> chosen = chosenAt(middle);
            if (chosen.stream().mapToInt(offer -> offer.mode.widest()).sum() < grants.blocks()) {
                dear = middle;
            } else {
                cheap = middle;
            }
        }
        return laidOut(chosenAt(cheap), Double.POSITIVE_INFINITY);
    }

    private List<Offer> chosenAt(double price) {
        perBlock = price;
        bidders = new ArrayList<>();
        for (List<Offer> group : groups) {
            Offer highest = group.get(0);
            for (Offer offer : group) {
                offer.surplus = (offer.net - price) * offer.mode.widest();
                highest = offer.surplus > highest.surplus ? offer : highest;
            }
            if (highest.surplus > 0) {
                bidders.add(highest);
            }
            work.spend(1 + group.size() / 8);
        }
        bidders.sort(Comparator.comparingDouble(offer -> -offer.surplusPerUser()));
        List<Offer> chosen = admitted(List.of());
        keepIfBetter(chosen);
        return chosen;
    }

    /** These offers and then the bidders, as far as their users are free and there are grants. */
    private List<Offer> admitted(List<Offer> first) {
        taken.clear();
        List<Offer> chosen = new ArrayList<>();
        int grantsLeft = grants.mostUsers();
        for (List<Offer> offers : List.of(first, bidders)) {
            for (Offer offer : offers) {
                if (offer.mode.users().length <= grantsLeft && isFree(offer.mode.users())) {
                    chosen.add(offer);
                    grantsLeft -= offer.mode.users().length;
                    for (int user : offer.mode.users()) {
                        taken.set(user);
                    }
                }
            }
        }
        work.spend(1 + (first.size() + bidders.size()) / 4 + 2L * chosen.size());
        return chosen;
    }

    private boolean isFree(int[] users) {
        for (int user : users) {
            if (taken.get(user)) {
                return false;
            }
        }
        return true;
    }

    /** Gives blocks and watts to the offers of the highest net worth first. */
    private Layout laidOut(List<Offer> offers, double mostWatts) {
        offers.sort(Comparator.comparingDouble(offer -> -offer.net));
        List<Offer> served = new ArrayList<>();
        int[] widths = new int[offers.size()];
        int blocksLeft = grants.blocks();
        double worth = 0;
        double watts = 0;
        for (Offer offer : offers) {
            double affordable = (mostWatts - watts) / offer.mode.totalWattsPerBlock();
            int width = (int) Math.min(Math.min(offer.mode.widest(), blocksLeft), affordable);
            if (width > 0) {
                widths[served.size()] = width;
                served.add(offer);
                blocksLeft -= width;
                worth += width * offer.worth;
                watts += width * offer.mode.totalWattsPerBlock();
            }
        }
        return new Layout(served, widths, worth, watts);
    }

    private boolean keepIfBetter(List<Offer> offers) {
        Layout layout = laidOut(offers, grants.budgetWatts() * (1 + Kernels.ROUNDING));
        boolean better = layout.worth() > best.worth() * (1 + Kernels.ROUNDING);
        best = better ? layout : best;
        return better;
    }

    /** Returns whether any of the tried offers gave a better layout. */
    private boolean forceIn() {
        double[] held = new double[grants.cell.userCount()];
        for (Offer offer : best.offers()) {
            Arrays.stream(offer.mode.users()).forEach(user -> held[user] = Math.max(0, offer.surplusPerUser()));
        }
        record Trial(Offer offer, double loss) {}
        List<Trial> trials = new ArrayList<>();
        for (List<Offer> group : groups) {
            double displaced = Arrays.stream(group.get(0).mode.users())
                    .mapToDouble(user -> held[user])
                    .sum();
            group.forEach(offer -> trials.add(new Trial(offer, displaced - offer.surplus)));
        }
        trials.sort(Comparator.comparingDouble(Trial::loss));
        work.spend(4L * trials.size());
        boolean improved = false;
        for (Trial trial : trials.subList(0, Math.min(MOST_TRIED, trials.size()))) {
            List<Offer> order = new ArrayList<>(best.offers());
            order.sort(Comparator.comparingDouble(offer -> -offer.surplusPerUser()));
            order.add(0, trial.offer());
            improved |= keepIfBetter(admitted(order));
        }
        return improved;
    }
}
