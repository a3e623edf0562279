package dev.lcpa.solver;

/**
 * What a user needs to choose a solver.
 *
 * @param assumptions what must hold for it to apply, and what it leaves out
 * @param guarantee what its answer is known to be
 * @param cost how its work grows
 */
public record SolverInfo(String name, String summary, String assumptions, String guarantee, String cost) {}
