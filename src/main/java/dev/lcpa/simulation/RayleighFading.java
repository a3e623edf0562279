package dev.lcpa.simulation;

import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** The paper's channel: h ~ CN(0, ϱ·I) for a user with mean gain ϱ. */
final class RayleighFading {

    private RayleighFading() {}

    /** Each user has a random stream of its own, so more users or antennas extend a draw and leave the rest as is. */
    static Scenario.Vectors draw(int users, int antennas, PathLoss pathLoss, long seed, int draw) {
        double[][] re = new double[users][antennas];
        double[][] im = new double[users][antennas];
        for (int user = 0; user < users; user++) {
            RandomGenerator random = new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, draw, user});
            double deviation = Math.sqrt(pathLoss.gainAt(random.nextDouble()) / 2);
            for (int antenna = 0; antenna < antennas; antenna++) {
                re[user][antenna] = deviation * random.nextGaussian();
                im[user][antenna] = deviation * random.nextGaussian();
            }
        }
        return new Scenario.Vectors(re, im);
    }
}
