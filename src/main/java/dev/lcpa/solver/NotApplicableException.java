package dev.lcpa.solver;

import dev.lcpa.cell.NoAnswerException;

/** The refusal of a cell that breaks an assumption of a method. */
public final class NotApplicableException extends NoAnswerException {

    private static final long serialVersionUID = 1L;

    public NotApplicableException(String solver, String reason, String alternatives) {
        super("solver-not-applicable", "'%s' does not apply: %s. Use %s.".formatted(solver, reason, alternatives));
    }
}
