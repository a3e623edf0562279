package dev.lcpa.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;

/** The best schedule of a small cell with a table, from all its patterns. It shares only the scoring with the solver. */
final class Enumeration {
    private final Cell cell;
    private final List<double[]> patterns = new ArrayList<>();

    Enumeration(Cell cell, int layers) {
        this.cell = cell;
        McsTable table = (McsTable) cell.link().rateModel();
        int base = table.topStep() + 1;
        for (int code = 1; code < Math.pow(base, cell.userCount()); code++) {
            int digits = code;
            int[] steps = IntStream.range(0, cell.userCount())
                    .map(user -> digits / (int) Math.pow(base, user) % base)
                    .toArray();
            if (Arrays.stream(steps).filter(step -> step > 0).count() <= layers
                    && fits(Arrays.stream(steps).mapToDouble(table::threshold).toArray())) {
                patterns.add(Arrays.stream(steps).mapToDouble(table::stepRate).toArray());
            }
        }
    }

    /** With these patterns' rates, on any link. */
    Enumeration(Cell cell, List<double[]> rates) {
        this.cell = cell;
        patterns.addAll(rates);
    }

    boolean meetsTheFloors() {
        double[] easy = new double[cell.taskCount()];
        Arrays.fill(easy, 500);
        return reaches(easy);
    }

    void assertNoTaskCanGain(Evaluation found, double gain) {
        double[] errors = IntStream.range(0, cell.taskCount())
                .mapToDouble(m -> cell.tasks().get(m).logWeightedError(found.taskSamples(m)))
                .toArray();
        for (double level : errors) {
            // The worse tasks get room for rounding alone, since a trifle of theirs can buy this one much.
            double[] wanted = Arrays.stream(errors)
                    .map(error -> error > level + 1e-6 ? error + 1e-10 : level - gain)
                    .toArray();
            assertThat(level < 20 && reaches(wanted))
                    .as("%s below %s in %s", gain, level, Arrays.toString(errors))
                    .isFalse();
        }
    }

    void assertTheWorstCannotGain(Evaluation found, double gain) {
        double[] wanted = new double[cell.taskCount()];
        Arrays.fill(wanted, found.worstLogError() - gain);
        assertThat(found.worstLogError() < 20 && reaches(wanted))
                .as("%s below %s", gain, found.worstLogError())
                .isFalse();
    }

    /** Raises each power to what its target needs, until none moves or one passes a limit. */
    private boolean fits(double[] targets) {
        double noise = cell.link().noisePowerWatts();
        double[] watts = new double[targets.length];
        Arrays.setAll(watts, user -> targets[user] * noise / cell.channel().directGain(user));
        while (Arrays.stream(watts).sum() <= cell.link().totalPowerWatts()
                && IntStream.range(0, watts.length)
                        .allMatch(user -> watts[user] <= cell.users().get(user).maxPowerWatts())) {
            double[] sinrs = cell.channel().sinrs(watts, noise);
            if (IntStream.range(0, watts.length).allMatch(user -> sinrs[user] >= targets[user] * (1 - 1e-7))) {
                return true;
            }
            Arrays.setAll(watts, user -> targets[user] > 0 ? watts[user] * targets[user] / sinrs[user] : 0);
        }
        return false;
    }

    /** Whether some schedule brings each task to its log error. The unknowns are the used rates, then the shares. */
    boolean reaches(double[] logErrors) {
        int users = cell.userCount();
        int size = users + patterns.size();
        List<LinearConstraint> rows = new ArrayList<>();
        for (int user = 0; user < users; user++) {
            double[] used = new double[size];
            used[user] = 1;
            rows.add(new LinearConstraint(used.clone(), Relationship.GEQ, cell.minRate(user)));
            rows.add(new LinearConstraint(used.clone(), Relationship.LEQ, Math.min(100, cell.maxRate(user))));
            for (int p = 0; p < patterns.size(); p++) {
                used[users + p] = -patterns.get(p)[user];
            }
            rows.add(new LinearConstraint(used, Relationship.LEQ, 0));
        }
        for (int m = 0; m < logErrors.length; m++) {
            Task task = cell.tasks().get(m);
            double samples = task.curve().samplesFor(Math.exp(logErrors[m]) / task.safetyFactor());
            double[] members = new double[size];
            Arrays.stream(cell.members(m)).forEach(user -> members[user] = 1);
            rows.add(new LinearConstraint(
                    members,
                    Relationship.GEQ,
                    Math.max(0, samples - task.historicalSamples()) / cell.taskSamplesPerNat(m)));
        }
        double[] time = new double[size];
        Arrays.fill(time, users, size, 1);
        try {
            return leastTime(time, rows, 1e-13) <= 1;
        } catch (UnboundedSolutionException pivotOfRounding) {
            return leastTime(time, rows, 1e-10) <= 1;
        }
    }

    private static double leastTime(double[] time, List<LinearConstraint> rows, double cutOff) {
        try {
            return new SimplexSolver(1e-11, 10, cutOff)
                    .optimize(
                            new LinearObjectiveFunction(time, 0),
                            new LinearConstraintSet(rows),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getValue();
        } catch (NoFeasibleSolutionException none) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
