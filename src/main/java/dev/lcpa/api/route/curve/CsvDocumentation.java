package dev.lcpa.api.route.curve;

import static java.util.Objects.requireNonNull;

import dev.lcpa.wire.task.CurveFields;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/** Documents the CSV form of a fit: its body, an example, and the options in the query. */
@Component
class CsvDocumentation implements OpenApiCustomizer {

    @Override
    public void customise(OpenAPI document) {
        Operation fit =
                requireNonNull(document.getPaths().get(FitController.PATH)).getPost();
        fit.getRequestBody()
                .getContent()
                .addMediaType(
                        "text/csv",
                        new MediaType()
                                .schema(new StringSchema()
                                        .description(
                                                "A table with a column of sizes, and one of errors, scores or losses."))
                                .addExamples("fit-cnn", new Example().value(example())));
        addOption(fit, "model", new StringSchema(), CurveFields.MODEL);
        addOption(
                fit, "metric", new StringSchema(), "errorRate or loss. By default the name of the column says which.");
        addOption(fit, "predictAt", new ArraySchema().items(new NumberSchema()), FitRequest.PREDICT_AT);
        addOption(fit, "targetError", new NumberSchema(), FitRequest.TARGET_ERROR);
        addOption(fit, "sizeColumn", new StringSchema(), "The header of the sizes, if it is not a usual one.");
        addOption(
                fit,
                "errorColumn",
                new StringSchema(),
                "The header of the errors or losses, if it is not a usual one. A * stands for any text, to read one column for each fold.");
        addOption(
                fit,
                "accuracyColumn",
                new StringSchema(),
                "The header of the accuracies or scores, in place of errorColumn.");
        addOption(
                fit,
                "curve",
                new ArraySchema().items(new StringSchema()),
                "The curve to read in a file of several: a label, column:label, a table's title or a model's name in the header. Repeat it to narrow the choice. column:* fits all labels as runs of one curve.");
        Schema<?> problem = requireNonNull(document.getComponents().getSchemas().get("Problem"));
        problem.addProperty(
                "columns",
                new ArraySchema()
                        .items(new StringSchema())
                        .description(
                                "With 400 for a CSV file: the names of its columns; empty if no table was found."));
        problem.addProperty(
                "curves",
                new ArraySchema()
                        .items(new StringSchema())
                        .description(
                                "With 400 for a CSV file of several curves: the values of the option curve that choose among them."));
    }

    private static void addOption(Operation fit, String name, Schema<?> schema, String description) {
        fit.addParametersItem(
                new QueryParameter().name(name).schema(schema).description("Only with CSV. " + description));
    }

    private static String example() {
        try {
            return new ClassPathResource("examples/fit-cnn.csv").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
