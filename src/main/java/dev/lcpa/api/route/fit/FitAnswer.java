package dev.lcpa.api.route.fit;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.wire.cell.CurveAnswer;
import dev.lcpa.api.wire.cell.ModelName;
import dev.lcpa.api.wire.cell.PointFields;
import dev.lcpa.api.wire.cell.WarningAnswer;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Warning;
import dev.lcpa.learning.Fit;
import dev.lcpa.learning.Measurement;
import dev.lcpa.learning.Prediction;
import dev.lcpa.learning.csv.PointTable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

@Schema(name = "Fit", description = "A fitted learning curve, and how far to trust it.")
record FitAnswer(
        @Schema(description = "The model that ran: power where the default had only two sizes.")
        String model,

        CurveAnswer curve,

        @Schema(description = "The root mean square miss in error rate, over all points alike.")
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

    @Schema(name = "Prediction", description = "The error rate at a size, with an 80% interval.")
    record Predicted(
            @Schema(description = "The size, in samples.") double samples,

            @Schema(description = "The curve's error rate, at most 1.")
            double error,

            @Schema(description = "The true error rate is lower about one time in ten.")
            double low,

            @Schema(description = "The true error rate is higher about one time in ten.")
            double high) {

        static Predicted of(Prediction prediction) {
            return new Predicted(prediction.samples(), prediction.error(), prediction.low(), prediction.high());
        }
    }

    static FitAnswer of(FitRequest request, @Nullable PointTable file) {
        Fit fit = Fit.of(PointFields.toMeasurements(request.points()), ModelName.orDefault(request.model()));
        double[] sizes = requireNonNullElse(request.predictAt(), new double[0]);
        Double target = request.targetError();
        OptionalLong needed = target == null ? OptionalLong.empty() : fit.samplesFor(target);

        List<Warning> warnings = new ArrayList<>(file == null ? List.of() : file.warnings());
        warnings.addAll(fit.warnings());
        warnings.addAll(fit.warningsAt(Math.max(Arrays.stream(sizes).max().orElse(1), (double) needed.orElse(1))));
        if (target != null && needed.isEmpty()) {
            warnings.add(new Warning(
                    "target-out-of-reach",
                    "The curve does not fall to %s: with 1e12 samples it is still at %s."
                            .formatted(
                                    Figures.brief(target),
                                    Figures.brief(fit.curve().error(Measurement.MOST_SAMPLES)))));
        }
        return new FitAnswer(
                fit.model().id(),
                CurveAnswer.of(fit.curve()),
                fit.rmse(),
                fit.safetyFactor(),
                Arrays.stream(sizes).mapToObj(fit::predict).map(Predicted::of).toList(),
                needed.isPresent() ? needed.getAsLong() : null,
                request.points(),
                file == null || file.columns() == null ? null : TableAnswer.of(file.columns()),
                WarningAnswer.of(warnings));
    }
}
