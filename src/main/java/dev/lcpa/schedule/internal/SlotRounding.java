package dev.lcpa.schedule.internal;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Ranking;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.internal.band.BandPatterns;
import dev.lcpa.schedule.internal.pattern.Patterns;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a schedule to whole slots with the least harm. It fills the slots from nothing and from the shares rounded
 * down, and then moves single slots to any known pattern, with random kicks, within counted work. On a shared band it
 * then does the same with {@link BlockMoves}.
 */
final class SlotRounding {
    private static final long WORK = 600_000;
    private static final long WORK_ON_BLOCKS_FOR_EACH_USER = 3_000;
    private static final int PATIENCE = 40;
    private static final int MOST_KICKS = 4;

    private final SlotCounts counts;
    private final WorkBudget work;
    private final SplittableRandom random = new SplittableRandom(1);
    private int[] best;
    private SlotCounts.Score bestScore;

    private SlotRounding(SlotCounts counts, WorkBudget work) {
        this.counts = counts;
        this.work = work;
        best = counts.counts();
        bestScore = counts.score();
    }

    /** Null if it finds no slots that meet every floor. */
    static @Nullable TimeShares of(
            Demands demands,
            TimeShares ideal,
            List<Pattern> known,
            Patterns source,
            int layers,
            int slots,
            WorkBudget work) {
        Set<Pattern> candidates = new LinkedHashSet<>(ideal.patterns());
        candidates.addAll(known);
        if (source.combinesUsers(layers)) {
            candidates.addAll(Objects.requireNonNullElse(source.turnsFor(mustBeHeard(demands), layers), List.of()));
        }
        if (candidates.isEmpty()) {
            return demands.floorsAreMetBy(ideal) ? TimeShares.silence() : null;
        }
        SlotCounts counts = new SlotCounts(demands, List.copyOf(candidates), slots);
        SlotFill fill = new SlotFill(counts);
        if (source instanceof BandPatterns && source.combinesUsers(layers)) {
            // Its patterns are large, and filling many slots from nothing would be slow.
            counts.reset(roundedDown(ideal, slots));
        }
        fill.run();
        if (source.combinesUsers(layers) || demands.sharesUsers()) {
            SlotRounding rounding = new SlotRounding(counts, work);
            work.allow(WORK);
            rounding.improve(ideal, slots, fill);
            if (source instanceof BandPatterns band && band.grants().strongestFirst().length > 0) {
                work.allow(WORK + WORK_ON_BLOCKS_FOR_EACH_USER * demands.userCount());
                rounding.moveBlocks(new BlockMoves(counts, band.grants(), work));
            }
        }
        return counts.shortfall() > 0 ? null : counts.toShares();
    }

    /** In few slots, patterns that serve many of these at once count for more than high rates. */
    private static int[] mustBeHeard(Demands demands) {
        return IntStream.concat(
                        Arrays.stream(Kernels.positivePlaces(demands.minRate)),
                        IntStream.range(0, demands.tasks.length).map(demands::fastestUser))
                .distinct()
                .toArray();
    }

    /** For a scheduler that knows no tasks: the slots left over go to the largest remainders. */
    static TimeShares byRemainder(TimeShares ideal, int slots) {
        double[] exact = ideal.stretched().shares();
        Kernels.scale(slots, exact, exact);
        double[] whole = Arrays.stream(exact).map(Math::floor).toArray();
        int[] order =
                Ranking.highestFirst(IntStream.range(0, exact.length), pattern -> exact[pattern] - whole[pattern]);
        Arrays.stream(order).limit(slots - Math.round(Kernels.sum(whole))).forEach(pattern -> whole[pattern]++);
        return TimeShares.of(
                ideal.patterns(),
                Arrays.stream(whole).map(count -> count / slots).toArray());
    }

    private void improve(TimeShares ideal, int slots, SlotFill fill) {
        int[] filled = best;
        counts.reset(roundedDown(ideal, slots));
        fill.run();
        descend(this::moveASlot);
        counts.reset(filled);
        descend(this::moveASlot);
        kickAndDescend(this::kickASlot, this::moveASlot);
    }

    private void kickASlot(int from) {
        int[] used = usedPatterns();
        counts.add(from, -1);
        counts.add(random.nextBoolean() ? used[random.nextInt(used.length)] : random.nextInt(best.length), 1);
    }

    private static int[] roundedDown(TimeShares ideal, int slots) {
        return Arrays.stream(ideal.shares())
                .mapToInt(share -> (int) (share * slots + 1e-9))
                .toArray();
    }

    private void moveBlocks(BlockMoves moves) {
        descend(moves::improve);
        kickAndDescend(pattern -> moves.kick(pattern, random), moves::improve);
    }

    private void kickAndDescend(IntConsumer kick, IntPredicate moveFrom) {
        for (int inVain = 0; inVain < PATIENCE && !work.exhausted(); ) {
            counts.reset(best);
            for (int kicks = 1 + random.nextInt(MOST_KICKS); kicks > 0; kicks--) {
                int[] used = usedPatterns();
                kick.accept(used[random.nextInt(used.length)]);
            }
            inVain = descend(moveFrom) ? 0 : inVain + 1;
        }
        counts.reset(best);
    }

    private int[] usedPatterns() {
        return IntStream.range(0, counts.patterns.size())
                .filter(pattern -> counts.countOf(pattern) > 0)
                .toArray();
    }

    /** Makes moves from the patterns in use while that helps, and returns whether it ended on the best counts so far. */
    private boolean descend(IntPredicate moveFrom) {
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int from : usedPatterns()) {
                moved |= !work.exhausted() && moveFrom.test(from);
            }
        }
        if (!counts.beats(bestScore)) {
            return false;
        }
        best = counts.counts();
        bestScore = counts.score();
        return true;
    }

    private boolean moveASlot(int from) {
        SlotCounts.Score toBeat = counts.score();
        int chosen = from;
        counts.add(from, -1);
        for (int to = 0; to < best.length; to++) {
            counts.add(to, 1);
            if (counts.beats(toBeat)) {
                chosen = to;
                toBeat = counts.score();
            }
            counts.add(to, -1);
            work.spend(4L + counts.patterns.get(to).size() + toBeat.logErrors().length);
        }
        counts.add(chosen, 1);
        return chosen != from;
    }
}
