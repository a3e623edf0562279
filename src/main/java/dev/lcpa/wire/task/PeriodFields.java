package dev.lcpa.wire.task;

import dev.lcpa.quota.Period;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Violations;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.List;

/** It is checked by hand, since Bean Validation would take seconds for a day of periods. */
@Schema(name = "Period", description = "What one stretch of time delivered.")
public record PeriodFields(
        @Schema(description = "Its length, in seconds.", minimum = "1e-6", maximum = "1e9")
        Double seconds,

        @Schema(
                description =
                        "The percentages that were in force, in the order of the answer's slices. They add up to at most 100.")
        @Limited(Limit.TASKS)
        List<Integer> percents,

        @Schema(description = "The samples that arrived in it, in the order of the tasks.") @Limited(Limit.TASKS)
        double[] samples) {

    private static final double SHORTEST_SECONDS = 1e-6;
    private static final double LONGEST_SECONDS = 1e9;
    private static final ArrayChecks.Range PERCENTS = new ArrayChecks.Range(0, 100, "");
    private static final ArrayChecks.Range SAMPLES =
            new ArrayChecks.Range(0, CommonTaskFields.MOST, "; it counts what arrived in this period");

    public static PeriodFields of(Period period) {
        return new PeriodFields(
                period.seconds(), Arrays.stream(period.percents()).boxed().toList(), period.samples());
    }

    /** Of checked fields. */
    public Period toPeriod() {
        return new Period(seconds, percents.stream().mapToInt(Integer::intValue).toArray(), samples);
    }

    public void check(int slices, int tasks, String pointer, Violations violations) {
        if (seconds == null) {
            violations.add(pointer + "/seconds", "is required");
        } else if (seconds < SHORTEST_SECONDS || seconds > LONGEST_SECONDS) {
            violations.add(pointer + "/seconds", "must be from 1e-6 to 1e9, but is " + Violations.quote(seconds));
        }
        if (percents == null) {
            violations.add(pointer + "/percents", "is required");
        } else {
            checkPercents(slices, pointer + "/percents", violations);
        }
        if (samples == null) {
            violations.add(pointer + "/samples", "is required");
        } else {
            ArrayChecks.length(samples.length, tasks, "one for each task", pointer + "/samples", violations);
            ArrayChecks.within(samples, SAMPLES, pointer + "/samples", violations);
        }
    }

    private void checkPercents(int slices, String pointer, Violations violations) {
        double[] values = percents.stream()
                .mapToDouble(percent -> percent == null ? 0 : percent)
                .toArray();
        ArrayChecks.length(values.length, slices, "one for each slice", pointer, violations);
        ArrayChecks.within(values, PERCENTS, pointer, violations);
        double sum = Arrays.stream(values).sum();
        if (sum > 100 && Arrays.stream(values).allMatch(percent -> percent <= 100)) {
            violations.add(pointer, "must add up to at most 100, but add up to " + Violations.quote(sum));
        }
    }
}
