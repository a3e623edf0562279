package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.fading.Group;
import dev.lcpa.solver.fading.GroupMoves;
import dev.lcpa.solver.fading.Prices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * A local search for patterns of high worth. A climb admits users while that pays, and swaps each member for the best
 * outsider. Smooth rates propose the moves, and the true rates decide.
 */
final class PatternSearch {
    /** A proposal whose smooth worth falls short by more than this part of an average member's is dropped. */
    private static final double UNTUNED_SHORTFALL = 0.3;

    private static final double TUNED_SHORTFALL = 0.06;
    private static final double LEAST_GAIN = 1e-6;
    private static final int MOST_SHAKEN = 3;
    private static final double DEEPEST_CUT = 0.01;

    private record Found(Group group, Pattern pattern, double worth) {}

    private final GroupMoves moves;
    private final PatternMaker maker;
    private final Prices prices;
    private final int layers;
    private final WorkBudget work;
    private final SplittableRandom random;

    PatternSearch(
            GroupMoves moves, PatternMaker maker, Prices prices, int layers, WorkBudget work, SplittableRandom random) {
        this.moves = moves;
        this.layers = layers;
        this.work = work;
        this.random = random;
        this.maker = maker;
        this.prices = prices;
    }

    /**
     * Climbs from the patterns in use, and then from shaken ones and from single users, until it has a few that are
     * worth more than the floor, or has tried so many times.
     */
    List<Pattern> above(double floor, List<Pattern> inUse, int patience) {
        List<Pattern> found = new ArrayList<>();
        int first = random.nextInt(Math.max(1, inUse.size()));
        int wanted = 1 + inUse.size() / 4;
        for (int tries = 0; tries < inUse.size() + patience && found.size() < wanted && !work.exhausted(); tries++) {
            Group start =
                    inUse.isEmpty() ? Group.EMPTY : moves.groupOf(inUse.get((first + tries) % inUse.size()), prices);
            if (tries >= inUse.size()) {
                start = shaken(random.nextInt(3) == 0 ? Group.EMPTY : start);
            }
            Found top = climb(start);
            if (top.worth() <= floor && prices.ranked().length <= layers) {
                top = finished(allAtRandomPowers());
            }
            if (top.worth() > floor) {
                found.add(top.pattern());
            }
        }
        return found;
    }

    /** A group that starts with this user, and admits the best of the others while that pays. */
    Group around(int user) {
        Group group = moves.tuned(forced(Group.EMPTY, user), prices);
        while (group.size() < layers && !work.outOfTime()) {
            Group joined = moves.joined(group, prices, prices.ranked(), -1);
            Group larger = joined == null ? group : moves.tuned(joined, prices);
            if (larger.size() <= group.size() || larger.worth() <= group.worth()) {
                break;
            }
            group = larger;
        }
        return group;
    }

    private Group shaken(Group group) {
        Group shaken = group;
        int changes = 1 + random.nextInt(MOST_SHAKEN);
        for (int i = 0; i < changes && shaken.size() > 0; i++) {
            shaken = shaken.without(random.nextInt(shaken.size()));
        }
        for (int i = 0; i < changes && shaken.size() < layers; i++) {
            double draw = random.nextDouble();
            shaken = forced(shaken, prices.ranked()[(int) (draw * draw * prices.ranked().length)]);
        }
        return shaken;
    }

    /** Tuning follows the smooth rates, and so never reaches some of the corners that an uneven table has. */
    private Group allAtRandomPowers() {
        Group full = Group.EMPTY;
        for (int user : prices.ranked()) {
            full = forced(full, user);
        }
        double[] shares = Arrays.stream(full.shares())
                .map(share -> share * Math.pow(DEEPEST_CUT, random.nextDouble()))
                .toArray();
        return new Group(full.users(), shares, 0);
    }

    private Group forced(Group group, int user) {
        return Objects.requireNonNullElse(moves.joined(group, prices, new int[] {user}, -1), group);
    }

    private Found climb(Group start) {
        Found best = finished(moves.tuned(start, prices));
        // One move for each member, and one that admits a user. It ends once all have failed in a row.
        for (int move = best.group().size(), failed = 0; failed <= best.group().size() && !work.exhausted(); move++) {
            Group group = best.group();
            int member = move % (group.size() + 1);
            Group proposed = member < group.size()
                    ? moves.joined(group.without(member), prices, prices.ranked(), group.users()[member])
                    : group.size() < layers ? moves.joined(group, prices, prices.ranked(), -1) : null;
            Found next = proposed == null ? best : better(best, proposed);
            failed = next.worth() > best.worth() ? 0 : failed + 1;
            move = next.group().size() > group.size() ? next.group().size() - 1 : member;
            best = next;
        }
        return best;
    }

    private Found better(Found best, Group proposed) {
        double worth = best.group().worth();
        double perMember = worth / Math.max(1, best.group().size());
        if (proposed.worth() < worth - UNTUNED_SHORTFALL * perMember) {
            return best;
        }
        Group tuned = moves.tuned(proposed, prices);
        if (tuned.worth() < worth - TUNED_SHORTFALL * perMember) {
            return best;
        }
        Found found = finished(tuned);
        return found.worth() > best.worth() * (1 + LEAST_GAIN) ? found : best;
    }

    private Found finished(Group group) {
        Pattern pattern = maker.of(moves.fitted(group, prices));
        return new Found(group, pattern, prices.worthOf(pattern));
    }
}
