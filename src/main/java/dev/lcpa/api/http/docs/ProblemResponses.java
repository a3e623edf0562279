package dev.lcpa.api.http.docs;

import dev.lcpa.api.http.problem.Problem;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Documents the refusals that every route shares. */
@Component
class ProblemResponses implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI document) {
        ModelConverters.getInstance(true).readAll(Problem.class).forEach(document.getComponents()::addSchemas);
        describeEvidence(
                Objects.requireNonNull(document.getComponents().getSchemas().get("Problem")));
        ApiResponse refusal = new ApiResponse()
                .description("400: malformed or invalid. 401: no valid key. 413: past a limit. "
                        + "422: valid, but it has no answer. 503: overloaded; see Retry-After.")
                .content(new Content()
                        .addMediaType(
                                "application/problem+json", new MediaType().schema(new Schema<>().$ref("Problem"))));
        document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .forEach(operation -> operation.getResponses().addApiResponse("default", refusal));
    }

    private static void describeEvidence(Schema<?> problem) {
        problem.addProperty("limit", new IntegerSchema().format("int64").description("With 413: the limit."));
        problem.addProperty("setting", new StringSchema().description("With 413: the setting that raises the limit."));
        problem.addProperty(
                "users",
                new ArraySchema().items(new StringSchema()).description("With 422: the ids of the users at fault."));
        problem.addProperty(
                "requiredPowerWatts",
                new NumberSchema()
                        .format("double")
                        .description("With 422: the least budget that meets the bounds, in W."));
        problem.addProperty(
                "bestError",
                new NumberSchema()
                        .format("double")
                        .description("With 422: the least worst error that a plan can reach."));
    }
}
