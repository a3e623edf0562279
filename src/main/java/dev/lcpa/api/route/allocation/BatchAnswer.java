package dev.lcpa.api.route.allocation;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

@Schema(name = "Batch", description = "What became of each cell.")
record BatchAnswer(
        @Schema(description = "In the order of the requests.")
        List<Result> results) {

    @Schema(name = "BatchResult", description = "One of the two. A problem's pointers start at its own request.")
    record Result(
            @Nullable AllocationAnswer allocation, @Nullable ProblemDetail problem) {}
}
