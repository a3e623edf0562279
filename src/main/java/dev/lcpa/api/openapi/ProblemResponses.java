package dev.lcpa.api.openapi;

import dev.lcpa.wire.Violation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;

/** Documents each route's refusals. */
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
            Double bestError,

            @Schema(description = "With 422: the least worst ratio of error to target that a plan can reach.") @Nullable
            Double bestRatio,

            @Schema(description = "With 422: the least duration in which a schedule meets the bounds, in seconds.")
            @Nullable
            Double requiredDurationSeconds) {}

    /** The routes on which a valid request can have no answer. A batch reports that for each item. */
    private static final Pattern MAY_HAVE_NO_ANSWER = Pattern.compile(
            "/api/v1/(allocations|schedules|quotas|evaluations|comparisons|plans|simulations|pdcch/simulations|scenarios)");

    ProblemResponses() {
        SpringDocUtils.getConfig().replaceWithClass(ProblemDetail.class, Problem.class);
    }

    @Override
    public void customise(OpenAPI document) {
        document.getPaths()
                .forEach((path, item) -> item.readOperations()
                        .forEach(operation -> refusalsOf(path, operation.getRequestBody() != null)
                                .forEach((status, description) ->
                                        operation.getResponses().addApiResponse(status, responseOf(description)))));
    }

    private static Map<String, String> refusalsOf(String path, boolean hasBody) {
        Map<String, String> refusals = new TreeMap<>(Map.of(
                "401", "The key is missing or wrong.",
                "503", "The replica is overloaded or shutting down. Try again after Retry-After.",
                "default", "Any other refusal."));
        if (hasBody) {
            refusals.putAll(Map.of(
                    "400", "The request is malformed or invalid, and errors points at each bad value.",
                    "408", "The body arrived too slowly.",
                    "413", "The request is past a limit, which the problem names.",
                    "415", "The body is compressed, or its Content-Type is not one that this route reads."));
        }
        if (hasBody && MAY_HAVE_NO_ANSWER.matcher(path).matches()) {
            refusals.put("422", "The request is valid, but it has no answer.");
        }
        if (path.contains("{")) {
            refusals.put("404", "Nothing has this name, and the problem lists the nearest ones.");
        }
        return refusals;
    }

    private static ApiResponse responseOf(String description) {
        MediaType problem = new MediaType().schema(new io.swagger.v3.oas.models.media.Schema<>().$ref("Problem"));
        return new ApiResponse()
                .description(description)
                .content(new Content().addMediaType("application/problem+json", problem));
    }
}
