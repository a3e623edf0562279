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

class SweepTest {

    private static final Deadline NEVER = Deadline.after(Duration.ofSeconds(1), () -> 0);
    private static final Scenario FOUR_USERS = preset("cnn-svm-4");

    private static Scenario preset(String name) {
        return Preset.find(name).orElseThrow().scenario();
    }

    private static List<List<Outcome>> sweep(
            List<Scenario> scenarios, SolverOptions options, Deadline deadline, int draws, String... solvers) {
        List<Contender> contenders =
                Stream.of(solvers).map(Solvers::named).map(Contender::of).toList();
        List<Sweep.Point> points = scenarios.stream()
                .map(scenario -> new Sweep.Point(scenario, contenders))
                .toList();
        return new Sweep(points, options, 1, draws, 0).run(deadline);
    }

    private static List<List<Outcome>> sweep(List<Scenario> scenarios, int draws, String... solvers) {
        return sweep(scenarios, SolverOptions.DEFAULTS, NEVER, draws, solvers);
    }

    private static Summary summary(int draws, String solver, Scenario scenario) {
        return (Summary) sweep(List.of(scenario), draws, solver).get(0).get(0);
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

        Estimate estimate = summary(10, "equal", FOUR_USERS).worstError();

        assertThat(estimate.mean()).isCloseTo(StatUtils.mean(errors), within(1e-12));
        assertThat(estimate.low()).isCloseTo(estimate.mean() - margin, within(1e-8));
        assertThat(estimate.high()).isCloseTo(estimate.mean() + margin, within(1e-8));
    }

    @Test
    void anIntervalStaysWithinWhatTheQuantityCanBe() {
        RunningMean error = new RunningMean(1);
        error.add(0.1);
        error.add(0.9);

        assertThat(error.estimate(RunningMean.criticalValueFor(2))).isEqualTo(new Estimate(0.5, 0, 1));
    }

    @Test
    void aResultDoesNotDependOnWhatElseIsInTheSweep() {
        List<List<Outcome>> together = sweep(List.of(FOUR_USERS.withAntennas(8), FOUR_USERS), 5, "equal", "auto");

        assertThat(together.get(1).get(1)).isEqualTo(summary(5, "auto", FOUR_USERS));
    }

    @Test
    void reproducesThePapersImageCountAndPowers() {
        Summary fourUsers = summary(200, "auto", FOUR_USERS);
        Summary twoUsers = summary(200, "analytical", preset("cnn-svm-2"));

        assertThat(fourUsers.tasks().get(0).samples().mean()).isCloseTo(2817, withinPercentage(2));
        assertThat(twoUsers.users().get(0).powerWatts().mean()).isCloseTo(19.8473e-3, withinPercentage(0.2));
    }

    @Test
    void aSolverThatDoesNotApplyIsReportedBesideTheRest() {
        List<Outcome> outcomes =
                sweep(List.of(FOUR_USERS), 3, "analytical", "equal").get(0);

        assertThat(outcomes).extracting(Outcome::solver).containsExactly("analytical", "equal");
        assertThat(outcomes).hasExactlyElementsOfTypes(Outcome.Refusal.class, Summary.class);
    }

    @Test
    void countsTheDrawsThatAnIterationLimitEnded() {
        Outcome oneRound = sweep(List.of(FOUR_USERS), SolverOptions.DEFAULTS.withMaxIterations(1), NEVER, 3, "mm")
                .get(0)
                .get(0);

        assertThat(((Summary) oneRound).stoppedDraws()).isEqualTo(3);
    }

    @Test
    void givesNoResultOnceTheTimeIsUp() {
        Deadline afterFiveLooks = Deadline.after(Duration.ofNanos(5), new AtomicLong()::getAndIncrement);

        assertThatThrownBy(() ->
                        sweep(List.of(FOUR_USERS, FOUR_USERS), SolverOptions.DEFAULTS, afterFiveLooks, 10, "equal"))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageMatching(".* after \\d of 20 cells.*");
    }
}
