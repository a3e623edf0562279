package dev.lcpa.api.route.curve;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Metric;
import dev.lcpa.learning.FitModel;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.ShapeAdvice;
import dev.lcpa.wire.task.CommonTaskFields;
import dev.lcpa.wire.task.CurveFields;
import dev.lcpa.wire.task.PointFields;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "Measurements of a learning curve, and what to predict from them.")
@ShapeAdvice(
        "Send {\"points\": [{\"samples\": 100, \"error\": 0.3}, ...]}, or post a table as text/csv, such as pandas' to_csv() writes")
record FitRequest(
        @Schema(description = "In any order; sizes may repeat.") @NotNull @Limited(Limit.FIT_POINTS)
        List<@Valid PointFields> points,

        @Schema(description = CurveFields.MODEL) @Nullable FitModel model,

        @Schema(description = CommonTaskFields.METRIC) @Nullable
        Metric metric,

        @Schema(description = PREDICT_AT) @Limited(Limit.FIT_POINTS)
        double @Nullable [] predictAt,

        @Schema(description = TARGET_ERROR) @Nullable Double targetError) {

    static final String PREDICT_AT = "Up to 1,000 sizes, in samples, at which to predict the error.";
    static final String TARGET_ERROR = "An error rate from 0 to 1, or a loss, for which to return the samples needed.";

    FitModel modelOrDefault() {
        return requireNonNullElse(model, CurveFields.DEFAULT_MODEL);
    }

    Metric metricOrDefault() {
        return requireNonNullElse(metric, Metric.ERROR_RATE);
    }
}
