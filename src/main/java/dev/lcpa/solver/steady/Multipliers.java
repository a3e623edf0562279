package dev.lcpa.solver.steady;

/**
 * What each constraint costs: the fall of the worst log error for one unit more of it. Nobody changes the arrays.
 *
 * @param task for a nat of each task
 * @param bound for each user's SINR limits, per unit of received power: positive at its floor, negative at its ceiling.
 *     Empty where no user has any.
 * @param budget for the whole budget
 */
record Multipliers(double[] task, double[] bound, double budget) {

    double bound(int user) {
        return bound.length == 0 ? 0 : bound[user];
    }
}
