package dev.lcpa.simulation;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Warning;
import dev.lcpa.simulation.Outcome.TaskMeans;
import dev.lcpa.simulation.Outcome.UserMeans;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One solver's results on a scenario, draw by draw. */
final class Tally {

    private final Contender contender;
    private final Cell shape;
    private final RunningMean worstError;
    private final RunningMean worstRatio = new RunningMean(Double.MAX_VALUE);
    private final List<RunningMean> errors;
    private final List<RunningMean> taskSamples;
    private final List<RunningMean> powers;
    private final List<RunningMean> userSamples;
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private final RunningMean deliveredError;
    private boolean delivers;
    private int stoppedDraws;
    private @Nullable NoAnswerException refusal;

    /** The shape is any draw of the scenario. */
    Tally(Contender contender, Cell shape) {
        this.contender = contender;
        this.shape = shape;
        ToDoubleFunction<Task> largest = task -> task.metric().capped(Double.MAX_VALUE);
        worstError = new RunningMean(
                shape.tasks().stream().mapToDouble(largest).max().orElseThrow());
        deliveredError = new RunningMean(
                shape.tasks().stream().mapToDouble(largest).max().orElseThrow());
        errors = shape.tasks().stream()
                .map(task -> new RunningMean(largest.applyAsDouble(task)))
                .toList();
        taskSamples = means(shape.taskCount(), Double.MAX_VALUE);
        powers = means(shape.userCount(), shape.link().totalPowerWatts());
        userSamples = means(shape.userCount(), Double.MAX_VALUE);
    }

    private static List<RunningMean> means(int count, double largest) {
        return Stream.generate(() -> new RunningMean(largest)).limit(count).toList();
    }

    void solve(Cell cell, @Nullable Cell fresh, SolverOptions options, Deadline deadline) {
        if (refusal == null) {
            try {
                Allocation answer = contender.solve(cell, options, deadline);
                add(answer);
                if (fresh != null) {
                    deliveredError.add(answer.evaluation().scoredIn(fresh).worstError());
                    delivers = true;
                }
            } catch (NoAnswerException noAnswer) {
                refusal = noAnswer;
            }
        }
    }

    private void add(Allocation allocation) {
        Evaluation evaluation = allocation.evaluation();
        worstError.add(evaluation.worstError());
        worstRatio.add(evaluation.worstRatio());
        for (int task = 0; task < shape.taskCount(); task++) {
            errors.get(task).add(evaluation.error(task));
            taskSamples.get(task).add(evaluation.taskSamples(task));
        }
        for (int user = 0; user < shape.userCount(); user++) {
            powers.get(user).add(evaluation.powerWatts(user));
            userSamples.get(user).add(evaluation.userSamples(user));
        }
        if (allocation.solution().status() == Status.STOPPED) {
            stoppedDraws++;
        }
        allocation.warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
    }

    Outcome outcome(double criticalValue) {
        if (refusal != null) {
            return new Outcome.Refusal(contender.name(), refusal);
        }
        return new Outcome.Summary(
                contender.name(),
                worstError.estimate(criticalValue),
                IntStream.range(0, shape.taskCount())
                        .mapToObj(task -> new TaskMeans(
                                shape.tasks().get(task).id(),
                                errors.get(task).estimate(criticalValue),
                                taskSamples.get(task).estimate(criticalValue)))
                        .toList(),
                IntStream.range(0, shape.userCount())
                        .mapToObj(user -> new UserMeans(
                                shape.users().get(user).id(),
                                powers.get(user).estimate(criticalValue),
                                userSamples.get(user).estimate(criticalValue)))
                        .toList(),
                stoppedDraws,
                List.copyOf(warnings.values()),
                delivers ? deliveredError.estimate(criticalValue) : null,
                shape.hasTargets() ? worstRatio.estimate(criticalValue) : null);
    }
}
