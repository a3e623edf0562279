package dev.lcpa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.McsTable;
import dev.lcpa.cell.NrCells;
import dev.lcpa.cell.NrTable;
import dev.lcpa.cell.RateModel;
import dev.lcpa.cell.Receiver;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TestCells;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Cells for the tests of targets and slack, and what any slack must keep to. */
public final class GoalCells {

    private GoalCells() {}

    /** Up to eight users, on any receiver and rate model, some with fading, an estimate error or floors. */
    public static Cell anyRadio(long seed) {
        SplittableRandom random = new SplittableRandom(seed + 3);
        Receiver receiver = random.nextBoolean() ? Receiver.MRC : Receiver.MMSE;
        RateModel rates = random.nextBoolean() ? RateModel.SHANNON : McsTable.exact(NrTable.QAM256, 2.5);
        Cell cell = NrCells.draw(seed, random.nextInt(2, 9), receiver, rates);
        return switch (random.nextInt(5)) {
            case 0 -> NrCells.faded(cell, seed, 6, receiver);
            case 1 -> NrCells.estimated(cell, seed, 1, receiver);
            case 2 -> NrCells.withMinSamples(cell, seed);
            default -> cell;
        };
    }

    public static Cell withTasks(Cell cell, BiFunction<Task, Integer, Task> change) {
        return cell.withTasks(IntStream.range(0, cell.taskCount())
                .mapToObj(m -> change.apply(cell.tasks().get(m), m))
                .toList());
    }

    public static Cell withFirstTaskNearItsFloor(Cell cell) {
        return withTasks(
                cell,
                (task, m) -> m > 0
                        ? task
                        : new Task(task.id(), task.userIds(), new Curve(2, 0.9, 0.6), task.sampleBits(), 20, 1));
    }

    /** A user and a task for each curve, all at an SNR of 20 dB with the whole budget, and with no interference. */
    public static Cell direct(Curve... curves) {
        Link link = TestCells.link(10).withResourceBlocks(10);
        double[] gains = new double[curves.length];
        Arrays.fill(gains, 100 * link.noisePowerWatts() / link.totalPowerWatts());
        return new Cell(
                link,
                TestCells.users(curves.length),
                Channel.ofDirectGains(gains),
                IntStream.range(0, curves.length)
                        .mapToObj(m -> new Task("task-" + m, TestCells.ids(m), curves[m], 1000, 0, 1))
                        .toList());
    }

    /** The verdict is the strict one, the worst keeps within the slack, and some task gains more than the worst loses. */
    public static void assertEases(Allocation strict, Allocation eased, double slack) {
        double loss = eased.evaluation().worstLogError() - strict.evaluation().worstLogError();
        List<Task> tasks = strict.evaluation().cell().tasks();
        double gain = IntStream.range(0, tasks.size())
                .mapToDouble(m -> tasks.get(m).logRatio(strict.evaluation().taskSamples(m))
                        - tasks.get(m).logRatio(eased.evaluation().taskSamples(m)))
                .max()
                .orElseThrow();

        assertThat(eased.solution().status()).isEqualTo(strict.solution().status());
        assertThat(eased.solution().lowerBound()).isEqualTo(strict.solution().lowerBound());
        assertThat(eased.evaluation().breaches())
                .hasSameSizeAs(strict.evaluation().breaches());
        assertThat(loss).isLessThanOrEqualTo(Math.log1p(slack) + 1e-8).isLessThanOrEqualTo(gain + 1e-12);
    }
}
