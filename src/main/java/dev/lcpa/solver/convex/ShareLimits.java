package dev.lcpa.solver.convex;

import dev.lcpa.solver.scaled.ScaledCell;
import dev.lcpa.solver.search.FeasibleSet;

/** Without interference, a user's cap and sample bounds are just a least and a largest share. Indexed by user. */
record ShareLimits(double[] least, double[] most) {

    static ShareLimits of(ScaledCell direct, FeasibleSet feasible) {
        double[] least = feasible.leastShares();
        double[] most = new double[least.length];
        for (int user = 0; user < most.length; user++) {
            double ceiling = feasible.maxSinr()[user] / direct.gain()[user];
            most[user] = Math.max(least[user], Math.min(direct.cap()[user], ceiling));
        }
        return new ShareLimits(least, most);
    }
}
