package dev.lcpa.solver.auto;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** Tests first-order optimality with a linear program on finite differences, sharing nothing with the solver. */
final class SteepestDescent {

    private final Evaluation at;
    private final Cell cell;
    private final int users;
    private final List<LinearConstraint> constraints = new ArrayList<>();
    private double radius;

    SteepestDescent(Evaluation at) {
        this.at = at;
        cell = at.cell();
        users = cell.userCount();
    }

    /** The most that the worst log error can fall, to first order, when no user's rate moves by more than the radius. */
    double fallWithin(double rateRadius) {
        radius = rateRadius;
        for (int m = 0; m < cell.taskCount(); m++) {
            int task = m;
            atMost(e -> logError(e, task), at.worstLogError(), 1);
        }
        double budget = cell.link().totalPowerWatts();
        atMost(e -> e.totalPowerWatts() / budget, 1, 0);
        for (int k = 0; k < users; k++) {
            int user = k;
            atMost(e -> e.rate(user), cell.maxRate(k), 0);
            atMost(e -> -e.rate(user), -cell.minRate(k), 0);
            double[] only = new double[users + 1];
            only[k] = 1;
            double headroom = (cell.users().get(k).maxPowerWatts() - at.powerWatts(k)) / unit(k);
            constraints.add(new LinearConstraint(only, Relationship.LEQ, Math.min(1, headroom)));
            constraints.add(new LinearConstraint(only, Relationship.GEQ, -Math.min(1, at.powerWatts(k) / unit(k))));
        }
        double[] fall = new double[users + 1];
        fall[users] = 1;
        return radius
                * new SimplexSolver(1e-9, 10, 1e-12)
                        .optimize(
                                new LinearObjectiveFunction(fall, 0),
                                new LinearConstraintSet(constraints),
                                GoalType.MAXIMIZE,
                                PivotSelectionRule.BLAND)
                        .getValue();
    }

    private double logError(Evaluation evaluation, int task) {
        double nats = 0;
        for (int user : cell.members(task)) {
            nats += evaluation.rate(user);
        }
        double samples = cell.tasks().get(task).historicalSamples() + cell.taskSamplesPerNat(task) * nats;
        return cell.tasks().get(task).logWeightedError(samples);
    }

    /** The watts that move this user's rate by about the radius. */
    private double unit(int user) {
        double watts = at.powerWatts(user)
                + cell.link().noisePowerWatts() / cell.channel().directGain(user);
        return radius * Math.min(watts, cell.link().totalPowerWatts());
    }

    private void atMost(ToDoubleFunction<Evaluation> figure, double limit, double perFall) {
        double[] row = new double[users + 1];
        for (int k = 0; k < users; k++) {
            double[] powers = at.powersWatts();
            powers[k] += 1e-3 * unit(k);
            row[k] = (figure.applyAsDouble(Evaluation.of(cell, powers)) - figure.applyAsDouble(at)) / (1e-3 * radius);
        }
        row[users] = perFall;
        double slack = Math.max(0, limit - figure.applyAsDouble(at)) / radius;
        constraints.add(new LinearConstraint(row, Relationship.LEQ, Math.min(slack, 1e3)));
    }
}
