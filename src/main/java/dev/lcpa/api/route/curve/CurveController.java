package dev.lcpa.api.route.curve;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.http.Problems;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.PointFields;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Learning curves")
class CurveController {

    @Schema(name = "Catalogue", description = "Every curve that a task can name.")
    record Listing(
            @Schema(description = "The paper's, then LCDB's, then the operator's.")
            List<EntryAnswer> curves) {}

    private final Catalogue catalogue;
    private final Admission admission;

    CurveController(Catalogue catalogue, Admission admission) {
        this.catalogue = catalogue;
        this.admission = admission;
    }

    @Operation(summary = "List the catalogue of learning curves")
    @GetMapping("/api/v1/curves")
    Listing listCurves() {
        return new Listing(catalogue.entries().stream().map(EntryAnswer::of).toList());
    }

    @Operation(summary = "Look up one learning curve")
    @GetMapping("/api/v1/curves/{name}")
    EntryAnswer getCurve(
            @Parameter(description = "The entry's name.", example = "cnn-mnist") @PathVariable String name) {
        return EntryAnswer.of(
                catalogue.find(name).orElseThrow(() -> new UnknownCurveException(name, catalogue.nearestNames(name))));
    }

    @Operation(summary = "Rank the catalogue by its distance from a few measurements")
    @PostRoute(path = "/api/v1/curves/matches", examples = "curve-matches")
    MatchesAnswer matchCurves(@RequestBody MatchRequest request) {
        return admission.run(
                Lane.QUICK,
                null,
                deadline -> MatchesAnswer.of(
                        catalogue.rank(PointFields.toMeasurements(request.points())),
                        requireNonNullElse(request.limit(), Integer.MAX_VALUE)));
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> unknown(UnknownCurveException unknown) {
        return ResponseEntity.status(HttpStatus.NOT_FOUND)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(Problems.of(HttpStatus.NOT_FOUND, "unknown-curve", String.valueOf(unknown.getMessage())));
    }

    static final class UnknownCurveException extends RuntimeException {

        private static final long serialVersionUID = 1L;

        UnknownCurveException(String name, List<String> nearest) {
            super("No curve is named %s. The nearest names are %s."
                    .formatted(Violations.quote(name), String.join(", ", nearest)));
        }
    }
}
