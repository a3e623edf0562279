package dev.lcpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.Report;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.planning.Goal;
import dev.lcpa.planning.Planner;
import dev.lcpa.planning.Resource;
import dev.lcpa.planning.SchedulePlanner;
import dev.lcpa.quota.Period;
import dev.lcpa.quota.QuotaPlan;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.SlicedTask;
import dev.lcpa.quota.Uplink;
import dev.lcpa.schedule.Frame;
import dev.lcpa.schedule.Quotas;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Uses each Java name that docs/clients.md shows, and so fails to compile if a release would take one away. */
class DocumentedNamesTest {

    private static final List<User> USERS =
            List.of(User.of("near").withMaxPowerWatts(0.1), User.of("far").withMaxPowerWatts(0.1));
    private static final List<Task> TASKS = List.of(
            new Task("images", List.of("near"), Curve.of(6, 0.7), 5000, 200, 1).withTargetError(0.1),
            new Task("prices", List.of("far"), Curve.of(40, 0.5), 400, 50, 1.1)
                    .withMetric(Metric.LOSS)
                    .withTargetError(2));
    private static final Link LINK = new Link(9e6, 5, 0.3, Units.dbmToWatts(-95), Link.NO_BUDGET)
            .withRateModel(McsTable.of(NrTable.QAM256, 2.5).withMarginDb(1))
            .withResourceBlocks(25);
    private static final Cell CELL = new Cell(
            LINK,
            USERS,
            Channel.mmse(new double[][] {{3e-5, 1e-5}, {0, 1e-5}}, new double[2][2])
                    .withEstimateErrorDb(-15),
            TASKS);

    private static Deadline deadline() {
        return Deadline.after(Duration.ofMinutes(1));
    }

    @Test
    void powers() {
        Allocation allocation =
                Solvers.named("auto").allocate(CELL, SolverOptions.DEFAULTS.withSlack(0.02), deadline());
        Evaluation again = Evaluation.of(CELL, allocation.evaluation().powersWatts());

        assertThat(again.withErrorsAsTargets().worstRatio()).isCloseTo(1, within(1e-9));
        assertThat(again.mcs(0)).isPresent();
        assertThatThrownBy(() -> Solvers.named("auto")
                        .allocate(new Cell(
                                LINK,
                                List.of(USERS.get(0).withSampleBounds(1e12, 1e13), USERS.get(1)),
                                Channel.ofGains(new double[][] {{1e-9, 0}, {0, 1e-9}}),
                                TASKS)))
                .isInstanceOf(NoAnswerException.class);
    }

    @Test
    void schedulesAndPlans() {
        Frame frame = Frame.ofLayers(2).withSharing(Sharing.BAND);
        Goal goal = Goal.ofEveryTarget(Resource.DURATION);

        assertThat(Scheduler.AUTO.schedule(CELL, frame).turns()).isNotEmpty();
        assertThat(new Planner(Solvers.named("auto"), SolverOptions.DEFAULTS).plan(CELL, goal, deadline()))
                .isNotNull();
        assertThat(new SchedulePlanner(Scheduler.AUTO, frame, SolverOptions.DEFAULTS).plan(CELL, goal, deadline()))
                .isNotNull();
    }

    @Test
    void quotas() throws IOException {
        Cell reported = new Cell(
                LINK, USERS, Channel.ofReports(List.of(Report.of(10, 18), Report.of(10, 4)), LINK, USERS), TASKS);
        assertThat(Quotas.of(reported).quotas()).hasSize(2);

        List<SlicedTask> tasks = List.of(
                SlicedTask.of(Task.of("cnn", Curve.of(7.3, 0.69), 312)),
                SlicedTask.of(Task.of("svm", Curve.of(5.2, 0.72), 3250)));
        List<Period> periods = List.of(new Period(1, new int[] {45, 45}, new double[] {212, 3150}));
        QuotaPlan plan = new QuotaPlanner(Uplink.ofBlocks(51)).plan(tasks, periods, 59);
        Map<String, Integer> percents = plan.percents();

        assertThat(percents).containsOnlyKeys("cnn", "svm");
        assertThat(new QuotaPlanner(Uplink.PLAIN).plan(tasks, periods, 59).forecast())
                .isPresent();
        ManualSnippets.assertQuotes("Quotas from Java", Path.of("src/test/java/dev/lcpa/DocumentedNamesTest.java"));
    }
}
