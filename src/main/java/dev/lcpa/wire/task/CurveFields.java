package dev.lcpa.wire.task;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.learning.FitModel;
import dev.lcpa.wire.Alternatives;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Limited;
import dev.lcpa.wire.Violations;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.PositiveOrZero;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Curve", description = "After v samples the error is c + a·v^(−b). Give a and b, or a name, or points.")
public record CurveFields(
        @Schema(description = "The scale; no unit.") @PositiveOrZero @Nullable
        Double a,

        @Schema(description = "The exponent; no unit. 0 is a task that data cannot improve.")
        @PositiveOrZero(message = "must be at least 0; the minus sign is already in c + a·v^(−b)")
        @Max(100)
        @Nullable
        Double b,

        @Schema(description = "The error floor: from 0 to 1, or up to 1e15 for a loss. Default 0.")
        @PositiveOrZero
        @Nullable
        Double c,

        @Schema(description = "An entry of GET /api/v1/curves.") @Nullable
        String name,

        @Schema(description = "Measurements to fit, as POST /api/v1/fits does.") @Limited(Limit.FIT_POINTS) @Nullable
        List<@Valid PointFields> points,

        @Schema(description = "Only with points. " + MODEL) @Nullable
        FitModel model) {

    public static final String MODEL = "power: the paper's least squares. power-floor: with a floor c. "
            + "extrapolating, the default: weighted to predict larger sizes.";

    public static final FitModel DEFAULT_MODEL = FitModel.EXTRAPOLATING;

    private static final List<String> FORMS = List.of("a", "name", "points");

    public static CurveFields of(Curve curve) {
        return new CurveFields(curve.a(), curve.b(), curve.c() > 0 ? curve.c() : null, null, null, null);
    }

    /** For a curve that can only be of error rates. */
    public void check(String pointer, Catalogue catalogue, Violations violations) {
        check(pointer, Metric.ERROR_RATE, catalogue, violations);
    }

    /** The object at this pointer is in exactly one of the three forms, and that form is complete and suits the metric. */
    public void check(String pointer, Metric metric, Catalogue catalogue, Violations violations) {
        checkForm(pointer, metric, catalogue, violations);
        PointFields.check(points, modelOrDefault(), metric, pointer + "/points", violations);
    }

    /** The same, where points may still be too few to fit. */
    public void checkForm(String pointer, Metric metric, Catalogue catalogue, Violations violations) {
        Alternatives.exactlyOne(pointer, FORMS, violations, a, name, points);
        if (a != null && b == null) {
            violations.add(pointer + "/b", "is required");
        }
        boolean otherForm = a == null && (name != null || points != null);
        if (otherForm && (b != null || c != null)) {
            violations.add(pointer + (b != null ? "/b" : "/c"), "cannot stand beside name or points; keep one");
        }
        PointFields.checkError(c, metric, pointer + "/c", violations);
        if (name != null && metric == Metric.LOSS) {
            violations.add(
                    pointer + "/name",
                    "names a curve of error rates, but the metric is 'loss'; give a and b, or points");
        }
        if (name != null && catalogue.find(name).isEmpty()) {
            violations.add(
                    pointer + "/name",
                    "is %s, which is not in the catalogue; the nearest names are %s"
                            .formatted(Violations.quote(name), String.join(", ", catalogue.nearestNames(name))));
        }
        if (model != null && points == null && !violations.has(pointer + "/points")) {
            violations.add(pointer + "/model", "applies only to points");
        }
        PointFields.checkErrors(points, metric, pointer + "/points", violations);
    }

    public FitModel modelOrDefault() {
        return requireNonNullElse(model, DEFAULT_MODEL);
    }
}
