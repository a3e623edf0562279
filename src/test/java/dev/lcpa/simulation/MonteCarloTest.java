package dev.lcpa.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.simulation.Outcome.Summary;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.Solvers;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class MonteCarloTest {

    private static final Deadline NEVER = Deadline.after(Duration.ofSeconds(1), () -> 0);
    private static final Scenario FOUR_USERS = preset("cnn-svm-4");

    private static Scenario preset(String name) {
        return Preset.find(name).orElseThrow().scenario();
    }

    private static MonteCarlo of(int draws, String... solvers) {
        return new MonteCarlo(Stream.of(solvers).map(Solvers::named).toList(), SolverOptions.DEFAULTS, 1, draws);
    }

    private static Summary summary(MonteCarlo monteCarlo, Scenario scenario) {
        return (Summary) monteCarlo.sweep(List.of(scenario), NEVER).get(0).get(0);
    }

    @Test
    void theIntervalIsStudentsOverTheDraws() {
        double[] errors = IntStream.range(0, 10)
                .mapToDouble(draw -> Solvers.named("equal")
                        .allocate(FOUR_USERS.draw(1, draw))
                        .worstError())
                .toArray();
        double tabledT = 2.262157;
        double margin = tabledT * Math.sqrt(StatUtils.variance(errors) / 10);

        Estimate estimate = summary(of(10, "equal"), FOUR_USERS).worstError();

        assertThat(estimate.mean()).isCloseTo(StatUtils.mean(errors), within(1e-12));
        assertThat(estimate.low()).isCloseTo(estimate.mean() - margin, within(1e-8));
        assertThat(estimate.high()).isCloseTo(estimate.mean() + margin, within(1e-8));
    }

    @Test
    void anIntervalStaysWithinWhatTheQuantityCanBe() {
        RunningMean error = new RunningMean(1);
        error.add(0.1);
        error.add(0.9);

        assertThat(error.estimate(RunningMean.reachFor(2))).isEqualTo(new Estimate(0.5, 0, 1));
    }

    @Test
    void aResultDoesNotDependOnWhatElseIsInTheSweep() {
        List<List<Outcome>> together =
                of(5, "equal", "auto").sweep(List.of(FOUR_USERS.withAntennas(8), FOUR_USERS), NEVER);

        assertThat(together.get(1).get(1)).isEqualTo(summary(of(5, "auto"), FOUR_USERS));
    }

    @Test
    void reproducesThePapersImageCountAndPowers() {
        Summary fourUsers = summary(of(200, "auto"), FOUR_USERS);
        Summary twoUsers = summary(of(200, "analytical"), preset("cnn-svm-2"));

        assertThat(fourUsers.tasks().get(0).samples().mean()).isCloseTo(2817, withinPercentage(2));
        assertThat(twoUsers.users().get(0).powerWatts().mean()).isCloseTo(19.8473e-3, withinPercentage(0.2));
    }

    @Test
    void aSolverThatDoesNotApplyIsReportedBesideTheRest() {
        List<Outcome> outcomes =
                of(3, "analytical", "equal").sweep(List.of(FOUR_USERS), NEVER).get(0);

        assertThat(outcomes).extracting(Outcome::solver).containsExactly("analytical", "equal");
        assertThat(outcomes).hasExactlyElementsOfTypes(Outcome.Refusal.class, Summary.class);
    }

    @Test
    void countsTheDrawsThatAnIterationLimitEnded() {
        MonteCarlo oneRound =
                new MonteCarlo(List.of(Solvers.named("mm")), SolverOptions.DEFAULTS.withMaxIterations(1), 1, 3);

        assertThat(summary(oneRound, FOUR_USERS).stoppedDraws()).isEqualTo(3);
    }

    @Test
    void givesNoResultOnceTheTimeIsUp() {
        Deadline afterFiveLooks = Deadline.after(Duration.ofNanos(5), new AtomicLong()::getAndIncrement);

        assertThatThrownBy(() -> of(10, "equal").sweep(List.of(FOUR_USERS, FOUR_USERS), afterFiveLooks))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageMatching(".* after \\d of 20 cells.*");
    }
}
