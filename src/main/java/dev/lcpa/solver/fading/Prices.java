package dev.lcpa.solver.fading;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.Ranking;
import java.util.Arrays;

/**
 * What one nat of each user is worth.
 *
 * @param ranked the users whose nats are worth something, by what they are worth alone, from the most
 */
public record Prices(double[] perNat, double[] worthAlone, int[] ranked) {
    public static Prices of(double[] perNat, double[] ratesAlone) {
        double[] worth = new double[perNat.length];
        Kernels.multiply(perNat, ratesAlone, worth, worth.length);
        int[] ranked = Ranking.highestFirst(Arrays.stream(Kernels.positivePlaces(worth)), user -> worth[user]);
        return new Prices(perNat, worth, ranked);
    }

    public double worthOf(Pattern pattern) {
        double worth = 0;
        for (int member = 0; member < pattern.size(); member++) {
            worth += perNat[pattern.user(member)] * pattern.rate(member);
        }
        return worth;
    }
}
