package dev.lcpa.api.http.docs;

import dev.lcpa.api.http.problem.Violation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;

/** Documents the refusals that every route shares. */
@Component
class ProblemResponses implements OpenApiCustomizer {

    /** The members that a {@link ProblemDetail} of this service can have. */
    @Schema(description = "Why a request was refused (RFC 9457).")
    record Problem(
            @Schema(description = "The kind of cause; stable.", example = "urn:lcpa:problem:invalid-request")
            String type,

            @Schema(description = "The kind of cause, in words.")
            String title,

            @Schema(description = "The HTTP status.") int status,

            @Schema(description = "The cause and the likely fix.")
            String detail,

            @Schema(description = "The path that was called.") @Nullable
            String instance,

            @Schema(description = "With 400: every bad value, up to 200.") @Nullable
            List<Violation> errors,

            @Schema(description = "With 413: the limit.") @Nullable
            Long limit,

            @Schema(description = "With 413: the setting that raises the limit.") @Nullable
            String setting,

            @Schema(description = "With 422: the ids of the users at fault.") @Nullable
            List<String> users,

            @Schema(description = "With 422: the least budget that meets the bounds, in W.") @Nullable
            Double requiredPowerWatts,

            @Schema(description = "With 422: the least worst error that a plan can reach.") @Nullable
            Double bestError) {}

    ProblemResponses() {
        SpringDocUtils.getConfig().replaceWithClass(ProblemDetail.class, Problem.class);
    }

    @Override
    public void customise(OpenAPI document) {
        MediaType problem = new MediaType().schema(new io.swagger.v3.oas.models.media.Schema<>().$ref("Problem"));
        ApiResponse refusal = new ApiResponse()
                .description("400: malformed or invalid. 401: no valid key. 413: past a limit. "
                        + "422: valid, but it has no answer. 503: overloaded; see Retry-After.")
                .content(new Content().addMediaType("application/problem+json", problem));
        document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> operation.getResponses().addApiResponse("default", refusal));
    }
}
