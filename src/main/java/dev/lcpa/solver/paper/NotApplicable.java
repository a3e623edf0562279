package dev.lcpa.solver.paper;

import dev.lcpa.cell.NoAnswerException;

/** The refusal of a cell that breaks an assumption of a method. */
final class NotApplicable {

    private NotApplicable() {}

    static NoAnswerException because(String solver, String reason, String alternatives) {
        return new NoAnswerException(
                "solver-not-applicable", "'%s' does not apply: %s. Use %s.".formatted(solver, reason, alternatives));
    }
}
