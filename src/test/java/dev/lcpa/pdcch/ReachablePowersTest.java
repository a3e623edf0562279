package dev.lcpa.pdcch;

import static dev.lcpa.pdcch.FeedbackOptions.DEFAULTS;
import static dev.lcpa.pdcch.Plans.codes;
import static dev.lcpa.pdcch.Plans.device;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.solver.SmallCells;
import dev.lcpa.solver.registry.AutoSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class ReachablePowersTest {

    private static final FeedbackOptions TWO_SLOTS = Plans.options(TpcMode.ACCUMULATED, false, 2);
    private static final int[] WITHIN_TWO_SLOTS = {-2, -1, 0, 1, 2, 3, 4, 6};

    /** The least worst error over every choice of one offset, or no grant, for each sender from this one on. */
    private static double bruteForce(FeedbackPlan plan, int[] offsets, double[] watts, int user) {
        Cell cell = plan.ideal().cell();
        if (user == watts.length) {
            Evaluation evaluation = Evaluation.of(cell, watts);
            return evaluation.breaches().isEmpty() ? evaluation.worstLogError() : Double.POSITIVE_INFINITY;
        }
        watts[user] = 0;
        double least = bruteForce(plan, offsets, watts, user + 1);
        for (int offset : plan.ideal().powerWatts(user) > 0 ? offsets : new int[0]) {
            watts[user] = Units.dbmToWatts(plan.devices().get(user).currentPowerDbm() + offset);
            least = Math.min(least, bruteForce(plan, offsets, watts, user + 1));
        }
        return least;
    }

    @Property(tries = 40, seed = "1")
    void aSmallChoiceIsMadeAsBruteForceWould(@ForAll long seed, @ForAll boolean absolute) {
        FeedbackPlan plan =
                Plans.random(TestCells.urban(seed, 4, 8, 2, 1), seed, 0.8, absolute ? Plans.ABSOLUTE : TWO_SLOTS);
        Assume.that(absolute || !reachesEveryTarget(plan));
        Statistics.label("absolute")
                .collect(absolute)
                .coverage(cases -> cases.check(false).percentage(share -> share > 15));
        double least = bruteForce(plan, absolute ? new int[] {-4, -1, 1, 4} : WITHIN_TWO_SLOTS, new double[4], 0);

        assertThat(plan.reached().worstLogError()).isCloseTo(least, within(1e-9));
    }

    /** Targets are annealed on the whole grid, and stand if the commands get there in time. */
    @Property(tries = 40, seed = "6")
    void annealedTargetsComeCloseToBruteForce(@ForAll long seed) {
        Evaluation ideal = SmallCells.run(new AutoSolver(), TestCells.urban(seed, 4, 8, 2, 1))
                .evaluation();
        Random random = new Random(seed);
        List<Device> devices = Arrays.stream(ideal.powersWatts())
                .mapToObj(watts -> device(Math.max(-30, Units.wattsToDbm(watts)) - random.nextDouble()))
                .toList();
        FeedbackPlan plan = FeedbackPlan.of(ideal, devices, TWO_SLOTS, () -> false);
        Assume.that(reachesEveryTarget(plan));
        double least = bruteForce(plan, WITHIN_TWO_SLOTS, new double[4], 0);

        double excess = plan.reached().worstLogError() - least;

        assertThat(excess).isBetween(-1e-9, 0.02);
        Statistics.label("optimal")
                .collect(excess < 1e-9)
                .coverage(cases -> cases.check(true).percentage(share -> share > 85));
    }

    private static boolean reachesEveryTarget(FeedbackPlan plan) {
        return plan.courses().stream().allMatch(course -> course.remainingDb() == 0);
    }

    @Property(tries = 30, seed = "2")
    void theSearchBeatsRoundingDownWithinTheBudget(@ForAll long seed, @ForAll boolean interference) {
        Cell cell = interference ? TestCells.urban(seed, 12, 32, 3, 1) : TestCells.orthogonal(seed, 30, 5, 1);
        FeedbackPlan plan = Plans.random(cell, seed, 0.5, DEFAULTS);
        double[] roundedDown = new double[cell.userCount()];
        Arrays.setAll(roundedDown, user -> {
            double current = plan.devices().get(user).currentPowerDbm();
            return Units.dbmToWatts(
                    current + Math.floor(Units.wattsToDbm(plan.ideal().powerWatts(user)) - current));
        });
        assertThat(plan.reached().breaches()).isEmpty();
        assertThat(plan.reached().worstLogError())
                .isLessThan(Evaluation.of(cell, roundedDown).worstLogError());
    }

    @Property(tries = 30, seed = "3")
    void capsAndSampleBoundsAreKeptWhereTheGridHasRoom(@ForAll long seed) {
        Cell cell = TestCells.bounded(TestCells.urban(seed, 8, 64, 2, 1), seed);
        assertThat(Plans.random(cell, seed, 0.5, DEFAULTS).reached().breaches()).isEmpty();
    }

    @Property(tries = 30, seed = "4")
    void boundsThatLeaveOnePointOfTheGridAreKept(@ForAll long seed) {
        Random random = new Random(seed);
        Cell cell = TestCells.paper(seed, 5, 8, 10);
        Evaluation witness = Evaluation.of(cell, Plans.powers(random, cell, 0.7));
        List<Device> devices = new ArrayList<>();
        double[] nearby = witness.powersWatts();
        for (int k = 0; k < nearby.length; k++) {
            double samples = witness.userSamples(k);
            cell = TestCells.withUser(cell, k, user -> user.withSampleBounds(0.999 * samples, 1.001 * samples));
            devices.add(device(Units.wattsToDbm(nearby[k]) - 7));
            nearby[k] *= Units.dbToRatio(random.nextDouble(-1, 1));
        }
        assertThat(FeedbackPlan.of(Evaluation.of(cell, nearby), devices, DEFAULTS, () -> false)
                        .reached()
                        .breaches())
                .isEmpty();
    }

    @Test
    void aBoundBetweenTwoStepsIsWarnedOfAndTheUserKeepsItsGrant() {
        Cell free = TestCells.orthogonal(1, 1, 1, 0);
        double[] budget = {0.02};
        double most = Evaluation.of(free, budget).userSamples(0);
        Cell cell = TestCells.withUser(free, 0, user -> user.withSampleBounds(most, most));
        FeedbackPlan plan = FeedbackPlan.of(Evaluation.of(cell, budget), List.of(device(0.5)), DEFAULTS, () -> false);
        assertThat(plan.courses().get(0).reachedPowerDbm()).isEqualTo(12.5);
        assertThat(codes(plan.warnings())).containsExactly("feedback-min-samples-not-met");
    }

    /** The steps of 1 dB go from under the lowest threshold to over the next. */
    @Test
    void aTaskGetsItsFirstSamplesThoughItsUserThenHasMorePowerThanItNeeds() {
        McsTable table = McsTable.exact(List.of(new McsTable.Entry(0, 0, 1), new McsTable.Entry(1, 0.2, 2)));
        Cell cell = new Cell(
                new Link(1e6, 1, 1, Units.dbmToWatts(-100), 1, table),
                List.of(User.of("ue-1").withSampleBounds(0, 100)),
                Channel.ofDirectGains(Units.dbToRatio(-100)),
                List.of(new Task("only", TestCells.ids(0), TestCells.CNN, 6276, 0, 1)));
        Evaluation ideal = SmallCells.run(new AutoSolver(), cell).evaluation();

        FeedbackPlan plan = FeedbackPlan.of(ideal, List.of(device(0.5)), DEFAULTS, () -> false);

        assertThat(plan.reached().userSamples(0)).isCloseTo(100, withinPercentage(1e-6));
    }

    @Test
    void withNoTimeThePowersAreRoundedWithinTheBudget() {
        FeedbackPlan full = Plans.random(TestCells.urban(1, 30, 32, 3, 0), 1, 0.5, DEFAULTS);
        FeedbackPlan hurried = FeedbackPlan.of(full.ideal(), full.devices(), DEFAULTS, () -> true);
        assertThat(hurried.reached().totalPowerWatts()).isBetween(0.015, 0.02);
        assertThat(hurried.reached().worstError()).isGreaterThan(full.reached().worstError());
        assertThat(codes(hurried.warnings())).contains("feedback-search-stopped");
    }

    @Test
    void aTaskWhoseUsersAllWantLessThanTheirMinimumKeepsItsSamples() {
        double[] gains = new double[400];
        Arrays.fill(gains, 1e-4);
        double[] faint = new double[gains.length];
        Arrays.fill(faint, Units.dbmToWatts(-46));
        Cell cell = TestCells.mixed(new Random(1), Channel.ofDirectGains(gains), 2, 0);
        Evaluation ideal = Evaluation.of(cell.withLink(cell.link().withTotalPowerWatts(3e-5)), faint);
        FeedbackPlan plan =
                FeedbackPlan.of(ideal, Collections.nCopies(gains.length, device(-30)), DEFAULTS, () -> true);
        assertThat(plan.reached().breaches()).isEmpty();
        assertThat(plan.reached().worstError()).isLessThanOrEqualTo(ideal.worstError());
    }

    @Test
    void aLargeCellEndsOnItsAllowanceOfWork() {
        FeedbackPlan plan = Plans.random(TestCells.orthogonal(1, 10_000, 50, 0), 1, 0.5, DEFAULTS);
        assertThat(plan.reached().breaches()).isEmpty();
        assertThat(plan.reached().worstError()).isLessThan(1.01 * plan.ideal().worstError());
    }

    @Property(tries = 20, seed = "5")
    void onAnMcsTableNoScheduledUserEndsUnderItsThreshold(@ForAll long seed, @ForAll boolean mmse) {
        McsTable table = McsTable.exact(NrTable.QAM64, 2.5);
        Cell paper = TestCells.paper(seed, 5, 8, 10);
        double[][][] h = TestCells.rayleighVectors(new Random(seed), 5, 8, -100, -100);
        Cell cell = paper.withChannel((mmse ? Receiver.MMSE : Receiver.MRC).of(h[0], h[1]))
                .withLink(paper.link().withRateModel(table));
        Evaluation ideal = SmallCells.run(new AutoSolver(), cell).evaluation();
        List<Device> devices =
                new Random(seed).doubles(5, -20, -10).mapToObj(Plans::device).toList();

        FeedbackPlan plan = FeedbackPlan.of(ideal, devices, DEFAULTS, () -> false);
        Simulation run = Simulation.of(plan, new SimulationSettings(100, true, 1e-3, 0, 0, 0, 0, 0), () -> false);

        assertThat(IntStream.range(0, 5))
                .allMatch(user -> plan.courses().get(user).scheduled()
                        == plan.reached().mcs(user).isPresent());
        assertThat(plan.reached().breaches()).isEmpty();
        assertThat(plan.reached().worstError()).isLessThan(1.15 * ideal.worstError());
        assertThat(run.obtained().worstError()).isCloseTo(plan.reached().worstError(), withinPercentage(0.5));
    }

    @Test
    void aUserThatMeetsTheLowestMcsOnlyAtItsCapIsDrivenThere() {
        McsTable table = McsTable.exact(List.of(new McsTable.Entry(0, 0, 1)));
        Link link = new Link(1e6, 1, 1, Units.dbmToWatts(-100), 1, table);
        Cell cell = new Cell(
                link,
                List.of(User.of("ue-1").withMaxPowerWatts(Units.dbmToWatts(23))),
                Channel.ofDirectGains(Units.dbToRatio(-122.9)),
                List.of(new Task("only", TestCells.ids(0), TestCells.CNN, 6276, 0, 1)));
        Evaluation ideal = SmallCells.run(new AutoSolver(), cell).evaluation();

        FeedbackPlan plan = FeedbackPlan.of(ideal, List.of(device(10.4)), DEFAULTS, () -> false);

        assertThat(plan.courses()).containsExactly(new Course(true, 13, 23, 23.0));
        assertThat(plan.reached().worstError()).isEqualTo(ideal.worstError());
        assertThat(Simulation.of(plan, new SimulationSettings(100, true, 1e-3, 0, 0, 0, 2, 0), () -> false)
                        .slotsToSettle())
                .hasValue(5);
    }
}
