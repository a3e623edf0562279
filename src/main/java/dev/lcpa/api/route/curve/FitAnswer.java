package dev.lcpa.api.route.curve;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.wire.cell.CurveAnswer;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Fit;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.Prediction;
import dev.lcpa.learning.csv.PointTable;
import dev.lcpa.wire.task.PointFields;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "Fit", description = "A fitted learning curve, and how far to trust it.")
record FitAnswer(
        @Schema(description = "The model that ran: power where the default had only two sizes.")
        String model,

        @Schema(description = "What the curve and every error here measure. Give a task the same metric.")
        Metric metric,

        CurveAnswer curve,

        @Schema(description = "The root mean square miss, over all fitted points alike.")
        double rmse,

        @Schema(
                description =
                        "β, from 1 to 2. It lifts the curve over the mean errors at the larger half of the sizes, and further where rough points promise a steep fall. The real error is still higher about one time in three.")
        double safetyFactor,

        @Schema(description = "One for each size in predictAt.")
        List<Predicted> predictions,

        @Schema(description = "The fewest samples at which the curve is down to targetError; absent if it never is.")
        @Nullable
        Long samplesForTarget,

        @Schema(description = "The measurements as they were read, in their order.")
        List<PointFields> points,

        @Schema(description = "Only for a CSV file: the columns that were read.") @Nullable
        TableAnswer table,

        @Schema(description = "Empty if there is nothing to say.")
        List<WarningAnswer> warnings) {

    @Schema(name = "Prediction", description = "The error at a size, with an 80% interval.")
    record Predicted(
            @Schema(description = "The size, in samples.") double samples,

            @Schema(
                    description =
                            "The curve's error, held near the measured ones far below the smallest size. An error rate is at most 1.")
            double error,

            @Schema(description = "The true error is lower about one time in ten.")
            double low,

            @Schema(description = "The true error is higher about one time in ten.")
            double high) {

        static Predicted of(Prediction prediction) {
            return new Predicted(prediction.samples(), prediction.error(), prediction.low(), prediction.high());
        }
    }

    static FitAnswer of(FitRequest request, @Nullable PointTable file) {
        List<Measurement> points = PointFields.toMeasurements(request.points());
        Fit fit = Fit.of(points, request.modelOrDefault(), request.metricOrDefault());
        double[] sizes = requireNonNullElse(request.predictAt(), new double[0]);
        Double target = request.targetError();
        OptionalLong needed = target == null ? OptionalLong.empty() : fit.samplesFor(target);

        List<Warning> warnings = new ArrayList<>(file == null ? List.of() : file.warnings());
        warnings.addAll(fit.warnings());
        // A caller who asks about no size may use the curve at any that was measured.
        DoubleSummaryStatistics used = (sizes.length == 0 && needed.isEmpty()
                        ? points.stream().mapToDouble(Measurement::samples)
                        : DoubleStream.concat(
                                Arrays.stream(sizes), needed.stream().asDoubleStream()))
                .summaryStatistics();
        warnings.addAll(fit.warningsBetween(used.getMin(), used.getMax()));
        if (used.getMin() < used.getMax()
                && used.getMin()
                        < points.stream()
                                .mapToDouble(Measurement::samples)
                                .min()
                                .orElseThrow()) {
            warnings.addAll(fit.warningsAt(used.getMin()));
        }
        if (target != null && needed.isEmpty()) {
            warnings.add(new Warning(
                    "target-out-of-reach",
                    "The curve does not fall to %s: with 1e12 samples it is still at %s."
                            .formatted(
                                    Figures.brief(target),
                                    Figures.brief(fit.predict(Measurement.MOST_SAMPLES)
                                            .error()))));
        }
        return new FitAnswer(
                fit.model().id(),
                fit.metric(),
                CurveAnswer.of(fit.curve()),
                fit.rmse(),
                fit.safetyFactor(),
                Arrays.stream(sizes).mapToObj(fit::predict).map(Predicted::of).toList(),
                needed.isPresent() ? needed.getAsLong() : null,
                request.points(),
                file == null ? null : TableAnswer.of(file),
                WarningAnswer.of(warnings));
    }
}
