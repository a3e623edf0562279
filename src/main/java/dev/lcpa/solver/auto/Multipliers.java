package dev.lcpa.solver.auto;

/** What each constraint costs: the fall of the worst level for one unit more of it. */
final class Multipliers {

    /** For a nat of each task. */
    final double[] task;

    /** For each user's SINR limits, per unit of received power: positive at its floor, negative at its ceiling. */
    final double[] bound;

    /** For the whole budget. */
    double budget;

    Multipliers(Goal goal) {
        task = new double[goal.tasks().length];
        bound = new double[goal.userCount()];
    }

    void copyFrom(Multipliers other) {
        System.arraycopy(other.task, 0, task, 0, task.length);
        System.arraycopy(other.bound, 0, bound, 0, bound.length);
        budget = other.budget;
    }
}
