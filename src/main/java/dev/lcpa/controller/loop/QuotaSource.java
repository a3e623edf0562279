package dev.lcpa.controller.loop;

import dev.lcpa.cell.Warning;
import dev.lcpa.quota.Period;
import dev.lcpa.quota.QuotaPlan;
import dev.lcpa.quota.QuotaPlanner;
import dev.lcpa.quota.SlicedTask;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Works out quotas: in this process, or through the service. */
public interface QuotaSource {

    QuotaSource LOCAL = question -> {
        QuotaPlan plan = question.planner.plan(question.tasks, question.periods, question.secondsLeft);
        return new Answer(
                plan.percents(),
                plan.forecast().stream()
                        .flatMap(
                                end -> IntStream.range(0, question.tasks.size()).mapToObj(end::taskSamples))
                        .toList(),
                plan.secondsToTargets(),
                plan.warnings());
    };

    /** The arguments of {@link QuotaPlanner#plan}. */
    record Question(QuotaPlanner planner, List<SlicedTask> tasks, List<Period> periods, double secondsLeft) {

        Question forTheNext(double seconds) {
            return new Question(planner, tasks, periods, seconds);
        }
    }

    /** As a {@link QuotaPlan}, with each task's samples at the end; there are none until a period has been seen. */
    record Answer(
            Map<String, Integer> percents,
            List<Double> samples,
            OptionalDouble secondsToTargets,
            List<Warning> warnings) {}

    /** If there are no quotas to be had now, the exception has a message for the operator. */
    Answer solve(Question question) throws IOException, InterruptedException;
}
