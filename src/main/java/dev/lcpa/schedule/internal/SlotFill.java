package dev.lcpa.schedule.internal;

import dev.lcpa.cell.internal.Membership;
import dev.lcpa.numeric.Leximin;
import dev.lcpa.numeric.Ranking;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Hands out the free slots one at a time: first to the users below their floors, then to the worst task that can still
 * gain. With one layer and no shared users, that is the best that whole slots can do.
 */
final class SlotFill {
    /** Gains only fall as slots are handed out, so an old one is an upper bound. */
    private record Offer(int pattern, double gain) {}

    private final SlotCounts counts;
    private final Demands demands;
    private final int[][] patternsOf;

    SlotFill(SlotCounts counts) {
        this.counts = counts;
        demands = counts.demands;
        patternsOf = Membership.tasksOfUsers(
                demands.userCount(),
                counts.patterns.size(),
                index -> counts.patterns.get(index).users());
    }

    void run() {
        for (int user = 0; user < patternsOf.length; user++) {
            while (counts.isShort(user) && counts.free() > 0 && patternsOf[user].length > 0) {
                counts.add(bestOf(patternsOf[user]), 1);
            }
        }
        List<PriorityQueue<Offer>> offers = IntStream.range(0, demands.tasks.length)
                .mapToObj(this::offersTo)
                .toList();
        while (counts.free() > 0) {
            int worst = Leximin.worstAmong(
                    counts.logErrors(), task -> !offers.get(task).isEmpty());
            if (worst < 0) {
                // Nobody has anything left to send, and every slot must name a pattern.
                int longest = Ranking.highestFirst(IntStream.range(0, counts.patterns.size()), counts::countOf)[0];
                counts.add(longest, counts.free());
            } else {
                serve(worst, offers.get(worst));
            }
        }
    }

    private int bestOf(int[] candidates) {
        int chosen = -1;
        SlotCounts.Score best = null;
        for (int pattern : candidates) {
            counts.add(pattern, 1);
            if (best == null || counts.beats(best)) {
                chosen = pattern;
                best = counts.score();
            }
            counts.add(pattern, -1);
        }
        return chosen;
    }

    private PriorityQueue<Offer> offersTo(int task) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(offer -> -offer.gain()));
        Arrays.stream(demands.tasks[task].members())
                .flatMap(user -> Arrays.stream(patternsOf[user]))
                .distinct()
                .forEach(pattern -> offers.add(new Offer(pattern, counts.gain(pattern, task))));
        return offers;
    }

    /** Takes the best offer if it still holds, and otherwise corrects it. */
    private void serve(int task, PriorityQueue<Offer> offers) {
        Offer offer = offers.element();
        double gain = counts.gain(offer.pattern(), task);
        if (gain > 0 && gain >= offer.gain()) {
            counts.add(offer.pattern(), 1);
        } else {
            offers.remove();
            if (gain > 0) {
                offers.add(new Offer(offer.pattern(), gain));
            }
        }
    }
}
