package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

class DualSimplexTest {
    private static final double HIGH = 3;

    /** NaN if nothing is feasible. */
    private static double reference(List<double[]> columns, double[] demands) {
        List<LinearConstraint> rows = new ArrayList<>();
        for (int row = 0; row < demands.length; row++) {
            int at = row;
            double[] entries =
                    columns.stream().mapToDouble(column -> column[at]).toArray();
            rows.add(new LinearConstraint(entries, Relationship.GEQ, demands[row]));
            rows.add(new LinearConstraint(entries, Relationship.LEQ, demands[row] + 2));
        }
        double[] ones = new double[columns.size()];
        for (int column = 0; column < ones.length; column++) {
            double[] unit = new double[ones.length];
            unit[column] = 1;
            ones[column] = 1;
            rows.add(new LinearConstraint(unit, Relationship.LEQ, HIGH));
        }
        try {
            return new SimplexSolver(1e-9, 10, 1e-12)
                    .optimize(
                            new LinearObjectiveFunction(ones, 0),
                            new LinearConstraintSet(rows),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getValue();
        } catch (NoFeasibleSolutionException none) {
            return Double.NaN;
        }
    }

    /** Small whole numbers make most of these programmes degenerate. */
    @Property(seed = "1", tries = 150)
    void itMatchesAnotherSolverAsColumnsArriveAndDemandsChange(@ForAll long seed) {
        Random random = new Random(seed);
        int rows = random.nextInt(1, 7);
        DualSimplex programme = new DualSimplex(rows, new WorkBudget(() -> false, 1000));
        List<double[]> columns = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            for (int added = random.nextInt(1, 6); added > 0; added--) {
                columns.add(random.ints(rows, -2, 4)
                        .mapToDouble(entry -> Math.max(0, entry))
                        .toArray());
                programme.addColumn(
                        new Column(IntStream.range(0, rows).toArray(), columns.get(columns.size() - 1)), 1, 0, HIGH);
            }
            double[] demands = random.ints(rows, 0, 9).asDoubleStream().toArray();
            IntStream.range(0, rows).forEach(row -> programme.boundRow(row, demands[row], demands[row] + 2));
            double least = reference(columns, demands);

            assertThat(programme.solve()).isEqualTo(!Double.isNaN(least));
            Statistics.label("feasible")
                    .collect(!Double.isNaN(least))
                    .coverage(cases -> cases.check(true).percentage(share -> share > 15));
            if (!Double.isNaN(least)) {
                assertThat(IntStream.range(0, columns.size())
                                .mapToDouble(programme::value)
                                .sum())
                        .isCloseTo(least, within(1e-8));
            }
        }
    }
}
