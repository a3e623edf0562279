package dev.lcpa.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The bound-flipping ratio test of the dual simplex method (Fourer, 1994). The dual step goes past each variable whose
 * whole range is too short to bring the leaving one within its bound, and flips it. One pivot can thus settle thousands
 * of users, which a weighted quickselect finds in linear time.
 */
final class RatioTest {
    /** A reduced cost may take the wrong sign by this much, for the sake of a larger pivot (Harris, 1973). */
    static final double COST_TOLERANCE = 1e-13;

    private final List<Variable> candidates = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    void clear() {
        candidates.clear();
    }

    void add(Variable variable) {
        variable.ratio =
                Math.max(0, variable.atHigh ? -variable.reducedCost : variable.reducedCost) / Math.abs(variable.pivot);
        candidates.add(variable);
    }

    /** Flips the variables that are passed, and returns the one that enters; null if all together fall short. */
    @Nullable
    Variable select(double shortfall, Consumer<Variable> flip) {
        int passed = countPassed(shortfall);
        if (passed == candidates.size()) {
            return null;
        }
        candidates.subList(0, passed).forEach(flip);
        Variable entering = candidates.get(passed);
        double longestStep = entering.ratio + COST_TOLERANCE / Math.abs(entering.pivot);
        List<Variable> rest = candidates.subList(passed, candidates.size());
        for (Variable other : rest) {
            longestStep = Math.min(longestStep, other.ratio + COST_TOLERANCE / Math.abs(other.pivot));
        }
        for (Variable other : rest) {
            if (other.ratio <= longestStep && Math.abs(other.pivot) > Math.abs(entering.pivot)) {
                entering = other;
            }
        }
        return entering;
    }

    /** Orders the candidates so that those that are passed come first, and then the one with the next ratio. */
    private int countPassed(double shortfall) {
        double left = shortfall;
        int from = 0;
        int to = candidates.size();
        while (from < to) {
            double split = candidates.get(random.nextInt(from, to)).ratio;
            int below = from;
            int above = to;
            double moveBelow = 0;
            for (int i = from; i < above; ) {
                Variable variable = candidates.get(i);
                if (variable.ratio < split) {
                    moveBelow += variable.longestMove();
                    Collections.swap(candidates, below++, i++);
                } else if (variable.ratio > split) {
                    Collections.swap(candidates, i, --above);
                } else {
                    i++;
                }
            }
            if (moveBelow >= left) {
                to = below;
                continue;
            }
            left -= moveBelow;
            for (from = below; from < above; from++) {
                if (candidates.get(from).longestMove() >= left) {
                    return from;
                }
                left -= candidates.get(from).longestMove();
            }
        }
        // Rounding alone can use up a range that was found to suffice.
        return to < candidates.size() ? to - 1 : to;
    }
}
