package dev.lcpa.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StepSearchTest {

    private static WorkBudget unhurried() {
        return new WorkBudget(() -> false, 1000);
    }

    @Property(tries = 50, seed = "1")
    void theFillIsExactWhereEachTaskHasOnePlace(@ForAll long seed) {
        Shares shares = new Shares(seed, false, unhurried());
        Score best = shares.bestFrom(0);

        GreedyFill.run(shares, shares.placesOf, shares.errors::logErrors, () -> false);

        assertThat(shares.score().excessOver(best)).isZero();
    }

    @Property(tries = 50, seed = "2")
    void annealingFindsTheBestOfAllAllowedSteps(@ForAll long seed) {
        Shares shares = new Shares(seed, true, unhurried());
        Score best = shares.bestFrom(0);

        Annealing.run(shares, 20_000, Long.MAX_VALUE / 2);

        assertThat(shares.spare()).isNotNegative();
        assertThat(shares.score().excessOver(best)).isZero();
    }

    @Property(tries = 50, seed = "3")
    void annealingThatIsCutShortEndsOnItsWorkAndNoWorseThanItsStart(@ForAll long seed) {
        WorkBudget work = unhurried();
        Shares shares = new Shares(seed, true, work);
        shares.goTo(new int[] {3, 3, 3, 3});
        Score start = shares.score();

        Annealing.run(shares, 1_000_000, 2000);

        assertThat(work.spent()).isBetween(2000L, 2020L);
        assertThat(start.beats(shares.score())).isFalse();
    }

    @Property(tries = 20, seed = "4")
    void changesThatAreTakenBackLeaveNoTrace(@ForAll long seed) {
        Random random = new Random(seed);
        TaskErrors errors = new TaskErrors(1, (task, nats) -> -Math.log(nats), 30);
        double[] rates = new double[3];

        for (int change = 0; change < 1000; change++) {
            double rate = change < 997 ? Math.pow(10, random.nextDouble(-9, 1)) : 0;
            errors.change(0, rates[change % 3], rate);
            rates[change % 3] = rate;
            assertThat(errors.logError(0)).isEqualTo(-Math.log(errors.nats(0)));
        }

        assertThat(errors.nats(0)).isZero();
    }

    @Test
    void aScoreRanksByTheConstraintsThenTheWorstTaskThenTheNext() {
        Score score = new Score(0, new double[] {-1, -3});

        assertThat(score.beats(new Score(1, new double[] {-9, -9}))).isTrue();
        assertThat(score.excessOver(new Score(0, new double[] {-2, -2}))).isEqualTo(1);
        assertThat(score.excessOver(new Score(0, new double[] {-2.5, -1}))).isEqualTo(-0.5);
        assertThat(score.excessOver(new Score(0, new double[] {-3, -1}))).isZero();
    }
}
