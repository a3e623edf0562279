package dev.lcpa.controller.loop;

import dev.lcpa.cell.Curve;
import dev.lcpa.quota.Period;
import dev.lcpa.wire.task.PointFields;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to {@code GET /history}, from which the page draws.
 *
 * @param seconds the length of each remembered period, oldest first
 */
public record History(List<Double> seconds, List<TaskHistory> tasks) {

    /** With its slice's quota in each period. */
    public record TaskHistory(
            String id, @Nullable Curve curve, double safetyFactor, List<PointFields> points, List<Integer> percents) {}

    static History of(Upload upload) {
        List<Period> periods = upload.periods();
        List<String> slices = upload.settings().sliceNames();
        return new History(
                periods.stream().map(Period::seconds).toList(),
                upload.tasks().stream()
                        .map(task -> {
                            KnownCurve curve = task.curve();
                            int slice = slices.indexOf(task.settings().sliceName());
                            return new TaskHistory(
                                    task.id(),
                                    curve == null ? null : curve.curve(),
                                    task.measured().safetyFactor(),
                                    curve == null ? List.of() : curve.points(),
                                    periods.stream()
                                            .map(period -> period.percents()[slice])
                                            .toList());
                        })
                        .toList());
    }
}
