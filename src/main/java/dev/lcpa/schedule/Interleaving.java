package dev.lcpa.schedule;

import dev.lcpa.cell.Pattern;
import dev.lcpa.schedule.pattern.Grants;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lays out grants that each alternate between two widths, in at most one pattern more than there are grants. Those with
 * no time to lose are widened first, and then the larger steps, so that the small ones are left to fill the gaps. Of
 * equal steps the longest go first, which about halves what is owed with each pattern. If every step is one block, each grant gets exactly its time.
 */
final class Interleaving {
    /** Times that differ by a smaller share of the duration are equal. */
    private static final double INSTANT = 1e-13;

    /** The narrow grant may be silence. */
    record Alternation(Pattern narrow, Pattern wide, double wideTime) {
        int moreBlocks() {
            return wide.width() - narrow.width();
        }

        int moreUsers() {
            return wide.size() - narrow.size();
        }
    }

    private final List<Alternation> alternations;
    private final List<Integer> order;
    private final int[] steps;
    private final double[] owed;
    private final double instant;
    private final int spareBlocks;
    private final int spareUsers;
    private double left;

    private Interleaving(List<Alternation> alternations, Grants grants, double duration) {
        this.alternations = alternations;
        order = IntStream.range(0, alternations.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        steps = alternations.stream().mapToInt(Alternation::moreBlocks).toArray();
        owed = alternations.stream().mapToDouble(Alternation::wideTime).toArray();
        instant = INSTANT * duration;
        spareBlocks = grants.blocks()
                - alternations.stream().mapToInt(one -> one.narrow().width()).sum();
        spareUsers = grants.mostUsers()
                - alternations.stream().mapToInt(one -> one.narrow().size()).sum();
        left = duration;
    }

    /** Whole times in a whole duration give shares in whole slots. It is empty if not even the narrow grants fit. */
    static TimeShares of(List<Alternation> alternations, Grants grants, double duration) {
        Interleaving layout = new Interleaving(alternations, grants, duration);
        List<Pattern> patterns = new ArrayList<>();
        double[] shares = new double[alternations.size() + 1];
        while (layout.left > layout.instant
                && patterns.size() < shares.length
                && Math.min(layout.spareBlocks, layout.spareUsers) >= 0) {
            boolean[] wide = layout.widened();
            Pattern pattern = Pattern.sideBySide(IntStream.range(0, wide.length)
                    .mapToObj(i -> wide[i]
                            ? alternations.get(i).wide()
                            : alternations.get(i).narrow())
                    .toList());
            if (pattern.size() == 0) {
                break;
            }
            shares[patterns.size()] = layout.runUntilAChange(wide) / duration;
            patterns.add(pattern);
        }
        return TimeShares.of(patterns, shares).fitted();
    }

    private double owedBlocks() {
        return IntStream.range(0, owed.length)
                .mapToDouble(i -> steps[i] * owed[i])
                .sum();
    }

    private boolean isUrgent(int i) {
        return owed[i] >= left - instant;
    }

    private boolean[] widened() {
        boolean[] wide = new boolean[owed.length];
        int blocks = spareBlocks;
        int users = spareUsers;
        order.sort((i, j) -> steps[i] == steps[j] ? Double.compare(owed[j], owed[i]) : steps[j] - steps[i]);
        // Where the band has room to spare, each pattern takes only its part of what is owed, and so runs for long.
        int toSpare = Math.max(0, spareBlocks - (int) Math.ceil(owedBlocks() / left));
        for (boolean urgent : new boolean[] {true, false}) {
            for (int i : order) {
                Alternation one = alternations.get(i);
                int room = urgent || steps[i] > 1 ? blocks : blocks - toSpare;
                if (owed[i] > 0 && isUrgent(i) == urgent && steps[i] <= room && one.moreUsers() <= users) {
                    wide[i] = true;
                    blocks -= one.moreBlocks();
                    users -= one.moreUsers();
                }
            }
        }
        return wide;
    }

    /** Until a wide grant has had its time, or a narrow one can wait no longer. */
    private double runUntilAChange(boolean[] wide) {
        double time = left;
        for (int i = 0; i < owed.length; i++) {
            if (owed[i] > 0 && !isUrgent(i)) {
                time = Math.min(time, wide[i] ? owed[i] : left - owed[i]);
            }
        }
        for (int i = 0; i < owed.length; i++) {
            owed[i] = !wide[i] ? owed[i] : owed[i] - time > instant ? owed[i] - time : 0;
        }
        left -= time;
        return time;
    }
}
