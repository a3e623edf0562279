package dev.lcpa.api.route.allocation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

@Schema(name = "Comparison", description = "Several solvers' answers for one cell.")
record ComparisonAnswer(
        @Schema(description = "In the order of the request's solvers.")
        List<Result> results) {

    @Schema(
            name = "ComparisonResult",
            description = "One solver's allocation, or the problem that says why it has none.")
    record Result(
            @Schema(description = "The solver's name.") String solver,
            @Nullable AllocationAnswer allocation,
            @Nullable ProblemDetail problem) {}
}
