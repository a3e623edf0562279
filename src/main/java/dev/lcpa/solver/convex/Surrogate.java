package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.convex.Senders.Group;
import dev.lcpa.solver.search.FeasibleSet;
import java.util.Arrays;

/**
 * The convex problem P1[n+1] of one MM round. With signal S and interference J over the noise, a rate is ln(1 + S + J)
 * − ln(1 + J). The tangent at the anchor stands in for the second logarithm, which can only understate the rate.
 *
 * <p>The variables are the senders' shares, each task's nats, and the log error. The nats are variables of their own
 * because a surrogate count of samples can be negative, where the error curve has no value.
 */
final class Surrogate {

    /** Leaves an interior where a user's two sample bounds are equal. The caller's repair takes it back. */
    private static final double LEAST_SINR_RANGE = 1 + 1e-6;

    private final Senders senders;
    private final double[] anchor;
    private final double[] interference;
    private final Affine[] received;

    /** The anchor is indexed by sender, as are all shares here. */
    Surrogate(Senders senders, double[] anchor) {
        this.senders = senders;
        this.anchor = anchor;
        interference = Kernels.tabulate(anchor.length, sender -> senders.interference(sender, anchor));
        received = new Affine[anchor.length];
        Arrays.setAll(received, sender -> RadioForms.received(senders, sender));
    }

    /** The surrogate of a task's summed rate. */
    double nats(Group group, double[] shares) {
        double nats = negatedTangents(group, new double[anchor.length]).at(shares);
        for (int sender : group.senders()) {
            nats += Kernels.log1p(received[sender].at(shares));
        }
        return nats;
    }

    /** The solver of this problem, set at a point that has moved about {@code looseness} in from the anchor. */
    InteriorPoint solver(FeasibleSet feasible, double looseness) {
        int count = anchor.length;
        ConvexProgram program = new ConvexProgram(count + senders.groups().size() + 1);
        int[] logarithms = new int[count];
        for (int sender = 0; sender < count; sender++) {
            program.bound(sender, 0, senders.cap(sender) < 1 ? senders.cap(sender) : Double.POSITIVE_INFINITY);
            logarithms[sender] = program.addTerm(Concave.LOG1P, received[sender]);
        }
        RadioForms.requireBudgetAndFloors(program, senders, feasible.minSinr());
        requireCeilings(program, feasible);
        int nats = count;
        for (Group group : senders.groups()) {
            double[] coefficients = new double[nats + 1];
            coefficients[nats] = -1;
            program.require(
                    negatedTangents(group, coefficients),
                    Arrays.stream(group.senders())
                            .map(sender -> logarithms[sender])
                            .toArray());
            program.bound(nats, -group.task().historyNats(), Double.POSITIVE_INFINITY);
            RadioForms.requireLogError(program, group.task(), Affine.single(0, nats++, 1));
        }
        return new InteriorPoint(program, start(program, looseness), looseness);
    }

    /** −Σ (ln(1 + J*) + (J − J*) / (1 + J*)) over the task's senders, added to the given coefficients. */
    private Affine negatedTangents(Group group, double[] coefficients) {
        double constant = 0;
        for (int sender : group.senders()) {
            double slope = 1 / (1 + interference[sender]);
            constant += slope * interference[sender] - Kernels.log1p(interference[sender]);
            Kernels.axpy(-slope, senders.heardBy(sender), coefficients, anchor.length);
        }
        return Affine.of(constant, coefficients);
    }

    /** The paper's P1c. */
    private void requireCeilings(ConvexProgram program, FeasibleSet feasible) {
        for (int sender = 0; sender < anchor.length; sender++) {
            int user = senders.users()[sender];
            double ceiling = Math.max(feasible.maxSinr()[user], LEAST_SINR_RANGE * feasible.minSinr()[user]);
            if (ceiling < Double.POSITIVE_INFINITY) {
                program.require(RadioForms.sinrMargin(senders, sender, ceiling, -1));
            }
        }
    }

    /** A silent sender gets a share so small that the others hardly hear it, for the tangents are steep at high SNR. */
    private double[] start(ConvexProgram program, double looseness) {
        int count = anchor.length;
        double[] loudness = new double[count];
        for (int sender = 0; sender < count; sender++) {
            Kernels.axpy(1 / (1 + interference[sender]), senders.heardBy(sender), loudness, count);
        }
        double[] point = new double[program.variableCount()];
        for (int sender = 0; sender < count; sender++) {
            double whisper = senders.cap(sender) / (2 * count + loudness[sender]);
            point[sender] = (1 - looseness) * anchor[sender] + looseness * whisper;
        }
        double[] rates = senders.cell().rates(senders.expand(point));
        double logError = Double.NEGATIVE_INFINITY;
        int nats = count;
        for (Group group : senders.groups()) {
            point[nats] = (1 - looseness) * senders.cell().nats(group.task(), rates);
            logError = Math.max(logError, group.task().logError(point[nats++]));
        }
        point[program.objective()] = logError + looseness;
        return point;
    }
}
