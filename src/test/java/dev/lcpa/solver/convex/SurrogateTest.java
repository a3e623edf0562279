package dev.lcpa.solver.convex;

import static dev.lcpa.solver.SmallCells.crowded;
import static dev.lcpa.solver.SmallCells.plenty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.numeric.Kernels;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The paper's Proposition 1. A log error falls, and is convex, in the nats, so it is stated here for the nats. */
class SurrogateTest {

    private static final int USERS = 5;

    @Property(tries = 100, seed = "1")
    void neverOverstatesTheRate(@ForAll long seed) {
        Setting at = new Setting(seed);
        double[] shares = at.randomShares();
        assertThat(at.surrogateNats(shares)).isLessThanOrEqualTo(at.trueNats(shares) + 1e-12);
    }

    @Property(tries = 100, seed = "2")
    void isConcave(@ForAll long seed) {
        Setting at = new Setting(seed);
        double[] one = at.randomShares();
        double[] other = at.randomShares();
        double[] middle = new double[USERS];
        Arrays.setAll(middle, k -> (one[k] + other[k]) / 2);
        assertThat(at.surrogateNats(middle)).isGreaterThan((at.surrogateNats(one) + at.surrogateNats(other)) / 2);
    }

    @Property(tries = 100, seed = "3")
    void touchesAtTheAnchorInValueAndGradient(@ForAll long seed) {
        Setting at = new Setting(seed);
        assertThat(at.surrogateNats(at.anchor)).isCloseTo(at.trueNats(at.anchor), within(1e-12));
        for (int user = 0; user < USERS; user++) {
            double[] moved = at.anchor.clone();
            moved[user] *= 1 + 1e-5;
            // A wrong gradient would leave a difference of the order of the move, not of its square.
            assertThat(at.surrogateNats(moved)).isCloseTo(at.trueNats(moved), within(1e-9));
        }
    }

    @Property(tries = 30, seed = "4")
    void aRoundFindsTheLeastOfTheSurrogate(@ForAll long seed) {
        Setting at = new Setting(seed);
        Cell cell = at.senders.cell().cell();
        double budget = cell.link().totalPowerWatts();
        // A run that a limit ends may return equal power instead, so the tolerance ends this one.
        SolverOptions oneRound = SolverOptions.DEFAULTS
                .withTolerance(0.999999)
                .withInitialPowersWatts(
                        Arrays.stream(at.anchor).map(share -> share * budget).toArray());
        Solution solution = new MmSolver().solve(cell, oneRound, plenty());
        Assume.that(solution.iterations() == 1);
        double[] found = Arrays.stream(solution.powersWatts())
                .map(watts -> watts / budget)
                .toArray();
        // The problem is convex, so a better point would show in a short step towards it.
        for (int trial = 0; trial < 200; trial++) {
            double[] near = at.randomShares();
            Arrays.setAll(near, k -> 0.999 * found[k] + 0.001 * near[k]);
            assertThat(at.surrogateLogError(near)).isGreaterThan(at.surrogateLogError(found) - 1e-8);
        }
    }

    private static final class Setting {

        private final Random random;
        private final Senders senders;
        private final double[] anchor;
        private final Surrogate surrogate;

        Setting(long seed) {
            random = new Random(seed);
            senders = new Senders(new ScaledCell(crowded(seed, USERS, 2, -90)));
            senders.prepare(() -> false);
            anchor = randomShares();
            surrogate = new Surrogate(senders, anchor);
        }

        double[] randomShares() {
            double[] shares = random.doubles(USERS).toArray();
            Kernels.scale(1 / Kernels.sum(shares), shares, shares);
            return shares;
        }

        double surrogateNats(double[] shares) {
            return surrogate.nats(senders.groups().get(0), shares);
        }

        double surrogateLogError(double[] shares) {
            return senders.groups().stream()
                    .mapToDouble(group -> group.task().logError(surrogate.nats(group, shares)))
                    .max()
                    .orElseThrow();
        }

        double trueNats(double[] shares) {
            return senders.cell()
                    .nats(senders.groups().get(0).task(), senders.cell().rates(shares));
        }
    }
}
