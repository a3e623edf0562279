package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Ranking;
import dev.lcpa.numeric.Score;
import dev.lcpa.numeric.Steps;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.schedule.pattern.WidthCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Each user's width in some of the slots of a schedule on a shared band, where a block is a finer step than a slot.
 * Grants of several users stay as they are.
 */
final class BlockMoves extends Steps {

    private static final int MOST_SLOTS = 24;

    /** The grants that stay, and the blocks, users and watts that the others have. */
    private static final class Slot {
        final List<Pattern> fixed = new ArrayList<>();
        final BitSet fixedUsers = new BitSet();
        int blocks;
        int users;
        double watts;
    }

    private final SlotCounts counts;
    private final Grants grants;
    private final int users;
    private final List<Slot> slots = new ArrayList<>();

    /** It takes its slots from the patterns in turn, as far as the answer has room for more patterns. */
    BlockMoves(SlotCounts counts, Grants grants, WorkBudget work) {
        super(Math.min(MOST_SLOTS, counts.slots) * counts.demands.userCount(), 0, work);
        this.counts = counts;
        this.grants = grants;
        users = counts.demands.userCount();
        int[] longestFirst = Ranking.highestFirst(IntStream.range(0, counts.count()), counts::step);
        for (int round = 0; round < MOST_SLOTS; round++) {
            for (int index : longestFirst) {
                if (counts.step(index) > 0 && slots.size() < Math.min(MOST_SLOTS, counts.sparePatterns())) {
                    counts.set(index, counts.step(index) - 1);
                    open(counts.patterns.get(index));
                }
            }
        }
    }

    private void open(Pattern pattern) {
        Slot slot = new Slot();
        slots.add(slot);
        for (Pattern grant : pattern.grants()) {
            WidthCurve curve = grants.curve(grant.user(0));
            int width = curve.bestWithin(grant.width());
            if (grant.size() == 1
                    && grant.rate(0) >= curve.rate(width) * (1 - 1e-12)
                    && (!grants.budgetBinds(grants.mostUsers())
                            || grants.watts(grant.user(0), width) <= grant.powerWatts(0) * (1 + 1e-12))) {
                set((slots.size() - 1) * users + grant.user(0), width);
            } else {
                slot.fixed.add(grant);
                Arrays.stream(grant.users()).forEach(slot.fixedUsers::set);
                counts.addRates(grant, 1);
                slot.blocks += grant.width();
                slot.users += grant.size();
                slot.watts += Kernels.sum(grant.powersWatts());
            }
        }
    }

    /** One pattern for each of its slots. */
    List<Pattern> patterns() {
        List<Pattern> patterns = new ArrayList<>();
        for (Slot slot : slots) {
            int first = patterns.size() * users;
            List<Pattern> parts = new ArrayList<>(slot.fixed);
            parts.add(grants.sideBySide(
                    IntStream.range(first, first + users).map(this::step).toArray()));
            patterns.add(Pattern.sideBySide(parts));
        }
        return patterns;
    }

    @Override
    protected void changed(int place, int from, int to) {
        int user = place % users;
        Slot slot = slots.get(place / users);
        counts.changeRate(
                user, grants.curve(user).rate(from), grants.curve(user).rate(to));
        slot.blocks += to - from;
        slot.users += Integer.signum(to) - Integer.signum(from);
        if (grants.budgetBinds(grants.mostUsers())) {
            slot.watts += grants.watts(user, to) - grants.watts(user, from);
        }
    }

    @Override
    public Score score() {
        return counts.score();
    }

    /** In one slot a user gives up blocks, and another widens its grant with those that are then spare. */
    @Override
    protected boolean move(SplittableRandom random) {
        int first = random.nextInt(slots.size()) * users;
        Slot slot = slots.get(first / users);
        int giver = anyInUse(random, first, users);
        int taker = random.nextBoolean() ? anyInUse(random, first, users) : first + random.nextInt(users);
        int kept = random.nextInt(Math.max(1, step(giver)));
        set(giver, grants.curve(giver - first).bestWithin(kept));
        WidthCurve curve = grants.curve(taker - first);
        int emptying = curve.widthFor(curve.rate(step(taker)) + counts.rateToEmpty(taker - first));
        set(taker, curve.bestWithin(Math.min(emptying, step(taker) + grants.blocks() - slot.blocks)));
        return !slot.fixedUsers.get(taker - first)
                && slot.users <= grants.mostUsers()
                && grants.fitsTheBudget(slot.watts);
    }
}
