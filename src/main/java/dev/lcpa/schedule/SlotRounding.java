package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Annealing;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Ranking;
import dev.lcpa.numeric.Score;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.BandPatterns;
import dev.lcpa.schedule.pattern.Patterns;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a schedule to whole slots with the least harm. It fills the slots from nothing and from the shares rounded down,
 * and anneals the better of those among all known patterns. On a shared band it then anneals the {@link BlockMoves}.
 */
final class SlotRounding {
    private static final long WORK_ON_SLOTS = 600_000;
    private static final long WORK_ON_BLOCKS = 350_000;

    /** In a round: for each pattern, and for the blocks of each of up to two slots. */
    private static final int SLOT_MOVES = 50;

    private static final int BLOCK_MOVES = 3000;

    private static final double[] NO_SHARES = {};

    private SlotRounding() {}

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
        SlotCounts counts = new SlotCounts(demands, List.copyOf(candidates), slots, work);
        boolean isExact = !source.combinesUsers(layers) && !demands.sharesUsers();
        counts.fillFrom(isExact ? NO_SHARES : ideal.shares());
        List<Pattern> further = List.of();
        if (!isExact) {
            // The patterns of a shared band are large, and filling many slots from nothing would be slow.
            if (!(source instanceof BandPatterns)) {
                tryFillingFromNothing(counts);
            }
            Annealing.run(counts, SLOT_MOVES * counts.count(), WORK_ON_SLOTS);
            if (counts.sparePatterns() > 0 && source instanceof BandPatterns band) {
                BlockMoves blocks = new BlockMoves(counts, band.grants(), work);
                Annealing.run(blocks, BLOCK_MOVES * Math.min(slots, 2), WORK_ON_BLOCKS);
                further = blocks.patterns();
            }
        }
        return counts.score().shortfall() > 0 ? null : counts.toShares(further);
    }

    private static void tryFillingFromNothing(SlotCounts counts) {
        int[] before = counts.steps();
        Score itsScore = counts.score();
        counts.fillFrom(NO_SHARES);
        if (itsScore.beats(counts.score())) {
            counts.goTo(before);
        }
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
}
