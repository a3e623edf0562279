package dev.lcpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedOperation;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds the HTTP API to the OpenAPI document of the last release, which {@code scripts/record-release} keeps. */
class CompatibilityTest {

    private static final JsonMapper JSON = new JsonMapper();

    /** CHANGELOG.md has the upgrade step of each. */
    private static final List<String> ANNOUNCED = List.of(
            "/api/v1/quotas answer",
            "Quotas.status",
            "Quotas.lowerBound",
            "Quotas.worstRatioBound",
            "Quotas.equalWorstError",
            "Quotas.equalWorstRatio",
            "Quotas.users",
            "Quotas.solver");

    private static ObjectNode document() {
        return (ObjectNode) JSON.readTree(Path.of("docs/openapi.json"));
    }

    /** The tool reads the types of schemas only in OpenAPI 3.0, and lets a field go if it is optional. */
    private static List<String> breaksOf(ObjectNode document) {
        JsonNode released = JSON.readTree(Path.of("src/test/released/openapi.json"));
        ChangedOpenApi changes = OpenApiCompare.fromContents(
                asVersion30(released),
                asVersion30(document),
                null,
                // The promise lets a later release add values.
                OpenApiDiffOptions.builder()
                        .configProperty("incompatible.response.enum.increased", "false")
                        .build());
        List<String> breaks = new ArrayList<>();
        changes.getMissingEndpoints().forEach(route -> breaks.add(route.getPathUrl()));
        for (ChangedOperation route : changes.getChangedOperations()) {
            route.getChangedElements().stream()
                    .filter(part -> part != null && part.isIncompatible())
                    .forEach(part -> breaks.add(
                            route.getPathUrl() + (part == route.getApiResponses() ? " answer" : " request")));
        }
        released.at("/components/schemas")
                .forEachEntry((name, schema) -> schema.path("properties").propertyNames().stream()
                        .filter(field -> !document.at("/components/schemas/" + name + "/properties")
                                .has(field))
                        .forEach(field -> breaks.add(name + "." + field)));
        return breaks;
    }

    private static String asVersion30(JsonNode document) {
        return ((ObjectNode) document.deepCopy()).put("openapi", "3.0.3").toString();
    }

    @Test
    void theHttpApiKeepsAllThatWasReleased() {
        assertThat(breaksOf(document())).containsExactlyInAnyOrderElementsOf(ANNOUNCED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/components/schemas/Link/properties/efficiency",
                "/components/schemas/Allocation/properties/lowerBound",
                "/components/schemas/UserResult/required",
                "/components/schemas/Link/properties/efficiency/type",
                "/paths/~1api~1v1~1plans"
            })
    void takingAnythingFromTheDocumentFailsTheGate(String pointer) {
        ObjectNode document = document();
        JsonPointer path = JsonPointer.compile(pointer);
        assertThat(((ObjectNode) document.at(path.head())).remove(path.last().getMatchingProperty()))
                .isNotNull();
        assertThat(breaksOf(document)).hasSizeGreaterThan(ANNOUNCED.size());
    }
}
