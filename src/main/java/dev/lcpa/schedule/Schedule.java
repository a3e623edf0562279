package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Pattern;
import dev.lcpa.solver.Allocation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Patterns that run one after another.
 *
 * @param turns in the order in which they run. Their shares add up to at most 1.
 * @param summary the status, the bound, the warnings and the errors. Its powers and rates are means over the duration.
 */
public record Schedule(Frame frame, List<Turn> turns, Allocation summary) {
    /** A pattern, and the share of the duration for which it runs. */
    public record Turn(Pattern pattern, double share) {}

    public Schedule {
        turns = List.copyOf(turns);
    }

    public double worstError() {
        return summary.worstError();
    }

    /** What the same turns achieve in another cell with the same users, such as one with other fades. */
    public Evaluation scoredIn(Cell cell) {
        return summary.evaluation().scoredIn(cell);
    }

    /** Each user's mean share of all resource blocks. In turns on the whole band, that is its share of the air time. */
    public double[] userShares() {
        double[] shares = new double[summary.evaluation().cell().userCount()];
        for (Turn turn : turns) {
            for (int member = 0; member < turn.pattern().size(); member++) {
                shares[turn.pattern().user(member)] +=
                        turn.share() * turn.pattern().bandShare(member);
            }
        }
        return shares;
    }

    /** The index of the turn in each slot; empty if the frame has no slots. */
    public int[] slots() {
        return IntStream.range(0, turns.size())
                .flatMap(turn -> IntStream.generate(() -> turn)
                        .limit(Math.round(turns.get(turn).share() * frame.slots())))
                .toArray();
    }
}
