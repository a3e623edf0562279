package dev.lcpa.schedule.internal;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.internal.band.Grants;
import dev.lcpa.schedule.internal.band.WidthCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Improves a schedule in whole slots on a shared band, where a block is a finer step than a slot. In one slot at a
 * time, a user widens its grant with the spare blocks and with those that another gives up. Grants of several users
 * stay as they are.
 */
final class BlockMoves {
    private static final int NOBODY = -1;

    private final SlotCounts counts;
    private final Demands demands;
    private final Grants grants;
    private final WorkBudget work;

    /** Of the slot at hand: each user's width, or {@link #NOBODY} if it shares its blocks. */
    private final int[] widths;

    private final List<Pattern> sharedGrants = new ArrayList<>();
    private int spareBlocks;
    private int spareUsers;
    private double watts;

    BlockMoves(SlotCounts counts, Grants grants, WorkBudget work) {
        this.counts = counts;
        this.grants = grants;
        this.work = work;
        demands = counts.demands;
        widths = new int[demands.userCount()];
    }

    /** Returns whether it found a better pattern for one of the slots of this one. */
    boolean improve(int pattern) {
        SlotCounts.Score before = counts.score();
        open(pattern);
        boolean moved = false;
        for (boolean again = true; again && !work.exhausted(); moved |= again) {
            again = false;
            for (int user : counts.neediestFirst()) {
                again |= widths[user] != NOBODY && !work.exhausted() && widen(user);
            }
        }
        int replacement = close(pattern, moved);
        if (moved && !counts.beats(before)) {
            counts.add(replacement, -1);
            counts.add(pattern, 1);
            return false;
        }
        return moved;
    }

    /** Hands some of one user's blocks to another in a slot of this pattern, for better or worse. */
    void kick(int pattern, SplittableRandom random) {
        open(pattern);
        int[] users = grants.strongestFirst();
        int giver = users[random.nextInt(users.length)];
        int taker = users[random.nextInt(users.length)];
        if (widths[giver] > 0) {
            set(giver, grants.curve(giver).bestWithin(random.nextInt(widths[giver])));
        }
        int before = widths[taker];
        if (before != NOBODY && taker != giver) {
            set(taker, grants.curve(taker).bestWithin(before + spareBlocks));
            if (!fits()) {
                set(taker, before);
            }
        }
        close(pattern, fits());
    }

    /** Takes one slot from the pattern, and counts its grants one by one instead. */
    private void open(int index) {
        Pattern pattern = counts.patterns.get(index);
        Arrays.fill(widths, 0);
        sharedGrants.clear();
        spareBlocks = grants.blocks();
        spareUsers = grants.mostUsers();
        watts = 0;
        counts.add(index, -1);
        for (Pattern grant : pattern.grants()) {
            if (grant.size() == 1
                    && grant.rate(0) >= grants.curve(grant.user(0)).rate(grant.width()) * (1 - 1e-12)) {
                set(grant.user(0), grants.curve(grant.user(0)).bestWithin(grant.width()));
            } else {
                sharedGrants.add(grant);
                Arrays.stream(grant.users()).forEach(user -> widths[user] = NOBODY);
                counts.addRates(grant, 1);
                spareBlocks -= grant.width();
                spareUsers -= grant.size();
                watts += Kernels.sum(grant.powersWatts());
            }
        }
    }

    /** Gives the slot to the grants as they are now, or back to its pattern, and returns that pattern's index. */
    private int close(int index, boolean changed) {
        int chosen = index;
        if (changed) {
            List<Pattern> parts = new ArrayList<>(sharedGrants);
            parts.add(grants.sideBySide(widths));
            chosen = counts.indexOf(Pattern.sideBySide(parts));
        }
        sharedGrants.forEach(grant -> counts.addRates(grant, -1));
        for (int user : grants.strongestFirst()) {
            if (widths[user] > 0) {
                set(user, 0);
            }
        }
        counts.add(chosen, 1);
        work.spend(10L * widths.length);
        return chosen;
    }

    private void set(int user, int width) {
        WidthCurve curve = grants.curve(user);
        counts.changeRate(user, curve.rate(widths[user]), curve.rate(width));
        spareBlocks -= width - widths[user];
        spareUsers -= Integer.signum(width) - Integer.signum(widths[user]);
        if (grants.budgetBinds(grants.mostUsers())) {
            watts += grants.watts(user, width) - grants.watts(user, widths[user]);
        }
        widths[user] = width;
    }

    private boolean fits() {
        return spareUsers >= 0 && grants.fitsTheBudget(watts);
    }

    /** Makes the best move that widens this user's grant, and returns whether there was one. */
    private boolean widen(int taker) {
        WidthCurve curve = grants.curve(taker);
        int before = widths[taker];
        int most = curve.widthFor(curve.rate(before) + counts.rateToEmpty(taker));
        SlotCounts.Score toBeat = counts.score();
        int[] best = null;
        for (int giver = 0; giver < widths.length && most > before; giver++) {
            int had = widths[giver];
            int tried = before;
            // The taker as its own giver stands for the spare blocks alone.
            for (int kept = giver == taker ? had : had - 1;
                    kept >= 0 && tried < most;
                    kept = giver == taker ? -1 : kept - 1) {
                int wider = curve.bestWithin(Math.min(most, before + spareBlocks + had - kept));
                if (wider > tried || (kept == 0 && wider > before)) {
                    tried = wider;
                    int narrower = grants.curve(giver).bestWithin(kept);
                    set(giver, narrower);
                    set(taker, wider);
                    if (fits() && counts.beats(toBeat)) {
                        toBeat = counts.score();
                        best = new int[] {giver, narrower, wider};
                    }
                    set(taker, before);
                    set(giver, had);
                    work.spend(8L + demands.tasks.length);
                }
            }
        }
        if (best != null) {
            set(best[0], best[1]);
            set(taker, best[2]);
        }
        return best != null;
    }
}
