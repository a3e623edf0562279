package dev.lcpa.solver.convex;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.convex.Senders.Group;
import java.util.Arrays;

/** How far a relaxation's shares fall short of the rates and the log error that it claims for them. Indexed by sender. */
final class Shortfall {

    private final double[] overstated;
    private final double[] harm;

    /** The point holds the senders' shares, their claimed rates, and the claimed log error. */
    Shortfall(Senders senders, double[] point) {
        int count = senders.count();
        double[] rates = senders.cell().rates(senders.expand(point));
        overstated =
                Kernels.tabulate(count, sender -> Math.max(0, point[count + sender] - rates[senders.users()[sender]]));
        harm = new double[count];
        for (Group group : senders.groups()) {
            double nats = Arrays.stream(group.senders())
                    .mapToDouble(sender -> overstated[sender])
                    .sum();
            double excess = group.task().logError(senders.cell().nats(group.task(), rates)) - point[2 * count];
            if (nats > 0 && excess > 0) {
                for (int sender : group.senders()) {
                    harm[sender] += excess / nats;
                }
            }
        }
    }

    /** The claimed rate less the true one. */
    double overstated(int sender) {
        return overstated[sender];
    }

    /** By how much each overstated nat leaves the true log errors of the sender's tasks above the claimed log error. */
    double harm(int sender) {
        return harm[sender];
    }
}
