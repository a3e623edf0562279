package dev.lcpa.wire.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Pilot;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.TaskResults;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.learning.CatalogueEntry;
import dev.lcpa.learning.Fit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * A task's curve, from whichever form the request used.
 *
 * @param safetyFactor for a task that gives none of its own
 * @param doubtsBetween the warnings about using the curve while the samples grow from one number to another
 * @param doubtsAsWorst those that count only if the task then sets the worst error
 */
public record PostedCurve(
        Curve curve,
        double safetyFactor,
        Pilot pilot,
        BiFunction<Double, Double, List<Warning>> doubtsBetween,
        DoubleFunction<List<Warning>> doubtsAsWorst) {

    /** For a curve that can only be of error rates. */
    public static PostedCurve of(CurveFields fields, Catalogue catalogue) {
        return of(fields, Metric.ERROR_RATE, catalogue);
    }

    public static PostedCurve of(CurveFields fields, Metric metric, Catalogue catalogue) {
        if (fields.name() != null) {
            CatalogueEntry entry = catalogue.find(fields.name()).orElseThrow();
            return new PostedCurve(
                    entry.curve(), 1, Pilot.NONE, (from, to) -> entry.warningsAt(to), samples -> List.of());
        }
        if (fields.points() != null) {
            Fit fit = Fit.of(PointFields.toMeasurements(fields.points()), fields.modelOrDefault(), metric);
            return new PostedCurve(
                    fit.curve(),
                    fit.safetyFactor(),
                    fit.pilot(),
                    (from, to) -> Stream.concat(fit.warnings().stream(), fit.warningsBetween(from, to).stream())
                            .toList(),
                    fit::floorWarningsAt);
        }
        Curve given =
                new Curve(requireNonNull(fields.a()), requireNonNull(fields.b()), requireNonNullElse(fields.c(), 0.0));
        return new PostedCurve(given, 1, Pilot.NONE, (from, to) -> List.of(), samples -> List.of());
    }

    /** The warnings about each task's curve, at the samples that it ends with. */
    public static List<Warning> doubts(List<PostedCurve> curves, TaskResults results) {
        List<Warning> all = new ArrayList<>();
        IntPredicate nearlyWorst = results.nearlyWorst();
        for (int m = 0; m < curves.size(); m++) {
            Task task = results.tasks().get(m);
            List<Warning> doubts = new ArrayList<>(
                    curves.get(m).doubtsBetween().apply(task.historicalSamples(), results.taskSamples(m)));
            if (curves.size() > 1 && nearlyWorst.test(m)) {
                doubts.addAll(curves.get(m).doubtsAsWorst().apply(results.taskSamples(m)));
            }
            doubts.forEach(doubt ->
                    all.add(new Warning(doubt.code(), "Task '%s': %s".formatted(task.id(), doubt.detail()))));
        }
        return all;
    }
}
