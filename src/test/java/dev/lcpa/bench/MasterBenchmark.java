package dev.lcpa.bench;

import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.Column;
import dev.lcpa.schedule.DualSimplex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Why schedules have a simplex method of their own. This is one solve of the master for one layer: four tasks, each of
 * which needs half of what its users have. A schedule takes about five such solves.
 */
public class MasterBenchmark extends SeededCells {
    private static final int TASKS = 4;

    public double[] rates;
    public double[] longest;
    public double[] needs;

    @Param({"100", "1000"})
    public int users;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        rates = random.doubles(users, 0.1, 1).toArray();
        longest = random.doubles(users, 1.0 / users, 4.0 / users).toArray();
        needs = new double[TASKS];
        for (int user = 0; user < users; user++) {
            needs[user % TASKS] += rates[user] * longest[user] / 2;
        }
    }

    @Benchmark
    public double own() {
        DualSimplex programme = new DualSimplex(TASKS, new WorkBudget(() -> false, Long.MAX_VALUE / 2));
        for (int task = 0; task < TASKS; task++) {
            programme.boundRow(task, needs[task], Double.POSITIVE_INFINITY);
        }
        for (int user = 0; user < users; user++) {
            programme.addColumn(new Column(new int[] {user % TASKS}, new double[] {rates[user]}), 1, 0, longest[user]);
        }
        programme.solve();
        return IntStream.range(0, users).mapToDouble(programme::value).sum();
    }

    @Benchmark
    public double commonsMath() {
        double[][] rows = new double[TASKS + users][users];
        double[] costs = new double[users];
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int user = 0; user < users; user++) {
            rows[user % TASKS][user] = rates[user];
            rows[TASKS + user][user] = 1;
            costs[user] = 1;
            constraints.add(new LinearConstraint(rows[TASKS + user], Relationship.LEQ, longest[user]));
        }
        for (int task = 0; task < TASKS; task++) {
            constraints.add(new LinearConstraint(rows[task], Relationship.GEQ, needs[task]));
        }
        return new SimplexSolver()
                .optimize(
                        new LinearObjectiveFunction(costs, 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true))
                .getValue();
    }
}
