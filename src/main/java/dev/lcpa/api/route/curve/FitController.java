package dev.lcpa.api.route.curve;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.CallMetrics;
import dev.lcpa.ops.Lane;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Learning curves")
class FitController {

    static final String PATH = "/api/v1/fits";

    private final Admission admission;
    private final CsvFits csvFits;
    private final CallMetrics metrics;

    FitController(Admission admission, CsvFits csvFits, CallMetrics metrics) {
        this.admission = admission;
        this.csvFits = csvFits;
        this.metrics = metrics;
    }

    @Operation(summary = "Fit a learning curve to measured errors, and predict with it")
    @PostRoute(path = PATH, examples = "fit-cnn")
    FitAnswer fit(@RequestBody FitRequest request) {
        return counted(admission.run(Lane.QUICK, null, deadline -> FitAnswer.of(request, null)));
    }

    /** OpenAPI has one operation a path, so {@link CsvDocumentation} adds this one to the other. */
    @Hidden
    @PostMapping(
            path = PATH,
            consumes = {"text/csv", "text/tab-separated-values"},
            produces = {MediaType.APPLICATION_JSON_VALUE, MediaType.APPLICATION_CBOR_VALUE})
    FitAnswer fitCsv(HttpServletRequest http) {
        return counted(csvFits.answer(http));
    }

    private FitAnswer counted(FitAnswer answer) {
        metrics.fitted(answer.model());
        return answer;
    }
}
