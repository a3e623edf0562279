package dev.lcpa.solver.steady;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.QuadraticProgram;
import dev.lcpa.solver.search.Objective;
import java.util.Arrays;

/**
 * Upgrades a priced step to a Newton step. Pricing sees only each user's own curvature; conjugate gradients on the
 * step's active set add how the users bend each other's rates, without ever forming the Hessian.
 */
final class NewtonStep {

    private static final int MOST_ITERATIONS = 10;

    /** The share of the priced step's energy that the Newton step may leave unexplained. */
    private static final double FORCING = 0.03;

    /** How many spans a share may rise and fall before the quadratic model is no longer trusted. */
    private static final double MOST_RISE = 1;

    private static final double MOST_FALL = 0.4;

    private final LocalModel model;
    private final InterferencePrices prices;
    private final Candidates candidates;
    private final double[] coupling;
    private final double[] force;
    private final double[] move;
    private final double[] direction;
    private final double[] bent;
    private final double[] total;
    private final double[] field;
    private final double[] factors;
    private final double[][] lines;

    NewtonStep(Objective objective, LocalModel model, InterferencePrices prices, Candidates candidates) {
        this.candidates = candidates;
        this.model = model;
        this.prices = prices;

        int size = objective.userCount() + 1;
        coupling = new double[size];
        force = new double[size];
        move = new double[size];
        direction = new double[size];
        bent = new double[size];
        total = new double[size];
        field = new double[size - 1];
        factors = new double[size];
        lines = new double[size][];
    }

    /** Moves the programme's centre so that solving it again gives the Newton step, kept within the constraints. */
    void recentre(Iterate point) {
        int size = candidates.count + 1;
        for (int i = 0; i < size; i++) {
            total[i] = model.program.step(i);
        }
        couple(point, total, coupling);
        if (model.program.factorActiveSet()) {
            System.arraycopy(coupling, 0, force, 0, size);
            conjugateGradients(point);
        }
        for (int i = 0; i < candidates.count; i++) {
            model.program.setCentre(i, model.compliance[i] * coupling[i]);
        }
    }

    private void conjugateGradients(Iterate point) {
        QuadraticProgram program = model.program;
        int size = candidates.count + 1;
        program.moveUnder(force, move);
        System.arraycopy(move, 0, direction, 0, size);
        double energy = Kernels.dot(force, move, size);
        double stepEnergy = 0;
        for (int i = 0; i < size; i++) {
            stepEnergy += program.isFree(i) ? total[i] * total[i] / model.compliance[i] : 0;
        }
        double enough = FORCING * stepEnergy;
        for (int iteration = 0; iteration < MOST_ITERATIONS && energy > enough; iteration++) {
            couple(point, direction, bent);
            double curvature = 0;
            double longest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                double d = direction[i];
                curvature += d * (d / model.compliance[i] - bent[i]);
                if (d != 0 && i < candidates.count) {
                    double room = (d > 0 ? MOST_RISE : -MOST_FALL) * model.span[i] - total[i];
                    longest = Math.min(longest, room / d);
                }
            }
            boolean inside = curvature > 0 && energy < longest * curvature;
            double length = inside ? energy / curvature : longest;
            if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
                return;
            }
            Kernels.axpy(length, bent, coupling, size);
            if (!inside) {
                return;
            }
            for (int i = 0; i < size; i++) {
                total[i] += length * direction[i];
                force[i] -= length * (direction[i] / model.compliance[i] - bent[i]);
            }
            program.moveUnder(force, move);
            double previous = energy;
            energy = Kernels.dot(force, move, size);
            for (int i = 0; i < size; i++) {
                direction[i] = move[i] + energy / previous * direction[i];
            }
        }
    }

    /**
     * The part of the Hessian that pricing leaves out, times a step: (stiffness − W)·step. W is the Hessian of
     * −Σ weight·(ln total − ln noise), where total is noise plus the user's own signal.
     */
    private void couple(Iterate point, double[] step, double[] result) {
        int count = candidates.count;
        int[] users = candidates.users;
        int used = 0;
        for (int i = 0; i < count; i++) {
            if (step[i] != 0) {
                factors[used] = step[i];
                lines[used++] = point.cell.causedBy(users[i]);
            }
        }
        Arrays.fill(field, 0);
        Kernels.addCombination(factors, lines, used, field, field.length);
        used = 0;
        for (int i = 0; i < count; i++) {
            int user = users[i];
            result[i] = 0;
            if (step[i] != 0 || point.shares[user] > 0) {
                double gain = point.cell.gain()[user];
                double perNoise = 1 / point.noise[user];
                double perTotal = perNoise / (1 + point.sinr[user]);
                double totalChange = prices.weight[user] * (field[user] + gain * step[i]) * perTotal * perTotal;
                result[i] = model.stiffness[i] * step[i] - gain * totalChange;
                factors[used] = totalChange - prices.weight[user] * field[user] * perNoise * perNoise;
                lines[used++] = point.cell.heardBy(user);
            }
        }
        Arrays.fill(field, 0);
        Kernels.addCombination(factors, lines, used, field, field.length);
        for (int i = 0; i < count; i++) {
            result[i] -= field[users[i]];
        }
        result[count] = 0;
    }
}
