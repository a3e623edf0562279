package dev.lcpa.solver.scaled;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.NarrowGrants;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.solver.InfeasibleBoundsException;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Names the users whose {@code minSamples} cannot be met. On the whole band, it says if a narrow grant would help. */
public record FloorRefusals(Cell cell, boolean wholeBand) {
    /** Throws if any user that has a floor is at fault. */
    public void refuse(IntPredicate atFault, String reason) {
        int[] users = IntStream.range(0, cell.userCount())
                .filter(user -> cell.minRate(user) > 0 && atFault.test(user))
                .toArray();
        if (users.length > 0) {
            throw of(users, reason, OptionalDouble.empty(), OptionalDouble.empty());
        }
    }

    public static NoAnswerException cutShort() {
        return new NoAnswerException(
                "time-limit",
                "A limit ended the search before it found a way to meet every minSamples. Raise timeLimitMs or maxIterations.");
    }

    /** With the budget or the duration that would do. */
    public InfeasibleBoundsException of(int[] users, String reason, OptionalDouble watts, OptionalDouble seconds) {
        String advice = wholeBand ? NarrowGrants.adviceFor(cell, users) : "";
        return InfeasibleBoundsException.of(cell, users, reason + advice, watts, seconds);
    }
}
