package dev.lcpa.api.http.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.lcpa.api.HttpContract;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

class OpenApiDocumentTest extends HttpContract {

    private static final Path COMMITTED = Path.of("docs", "openapi.json");
    private static final String REGENERATE = "./mvnw -q -Dquick test -Dtest=OpenApiDocumentTest -Dopenapi.write";

    private JsonNode document;

    @BeforeEach
    void fetch() {
        document = ok(get("/v3/api-docs"));
    }

    @Test
    void theCommittedDocumentIsTheServedOne() throws IOException {
        if (Boolean.getBoolean("openapi.write")) {
            Files.write(COMMITTED, document.toPrettyString().lines().toList());
        }

        assertThat(COMMITTED)
                .as("If the API was meant to change, run: " + REGENERATE)
                .usingCharset(UTF_8)
                .hasContent(document.toPrettyString());
    }

    @TestFactory
    Stream<DynamicTest> everyPostRouteHasExamplesThatSucceed() {
        return document.get("paths")
                .propertyStream()
                .filter(path -> path.getValue().has("post"))
                .map(path -> DynamicTest.dynamicTest(
                        path.getKey(),
                        () -> postExamples(path.getKey(), path.getValue().get("post"))));
    }

    private void postExamples(String path, JsonNode operation) {
        JsonNode bodies = operation.at("/requestBody/content");
        assertThat(bodies.propertyNames()).startsWith("application/json");
        assertThat(operation.at("/responses/200/content").propertyNames()).startsWith("application/json");
        for (String type : List.of("application/json", "text/csv")) {
            if (bodies.has(type)) {
                assertThat(bodies.get(type).path("examples"))
                        .as(type)
                        .isNotEmpty()
                        .allSatisfy(example -> {
                            JsonNode value = example.get("value");
                            String body = value.isString() ? value.asString() : value.toString();
                            JsonNode answer = ok(post(path.substring("/api/v1/".length()), type, body.getBytes(UTF_8)));
                            assertFits(answer, operation.at("/responses/200/content/application~1json/schema"), path);
                        });
            }
        }
    }

    /** The value has every field that its schema requires, and none that it leaves out. */
    private void assertFits(JsonNode value, JsonNode schemaOrReference, String where) {
        JsonNode schema = resolve(schemaOrReference);
        assertThat(value.isNull()).as(where + " is null").isFalse();
        if (value.isArray()) {
            value.forEach(item -> assertFits(item, schema.get("items"), where + "[]"));
        } else if (value.isObject()) {
            assertThat(value.propertyNames())
                    .as(where)
                    .isSubsetOf(schema.get("properties").propertyNames());
            assertThat(required(schema))
                    .as(where)
                    .filteredOn(name -> !schema.at("/properties/" + name + "/description")
                            .asString("")
                            .contains("left out only with"))
                    .isSubsetOf(value.propertyNames());
            value.forEachEntry(
                    (name, field) -> assertFits(field, schema.get("properties").get(name), where + "/" + name));
        }
    }

    @Test
    void everySchemaAndFieldIsDescribed() {
        assertThat(document.at("/components/schemas").properties()).isNotEmpty().allSatisfy(schema -> {
            assertThat(schema.getValue().has("description")).as(schema.getKey()).isTrue();
            assertThat(schema.getValue().get("properties").properties())
                    .filteredOn(field -> !resolve(field.getValue()).has("description"))
                    .extracting(Map.Entry::getKey)
                    .as(schema.getKey())
                    .isEmpty();
        });
    }

    @Test
    void aFieldIsRequiredUnlessItCanBeAbsent() {
        JsonNode schemas = document.at("/components/schemas");

        assertThat(required(schemas.get("UserResult")))
                .containsExactlyInAnyOrder("id", "powerWatts", "rateBitsPerSecond", "samples");
        assertThat(required(schemas.get("Problem"))).containsExactlyInAnyOrder("type", "title", "status", "detail");
        assertThat(required(schemas.get("Link"))).containsExactlyInAnyOrder("bandwidthHz", "durationSeconds");
        assertThat(required(schemas.get("Channel"))).isEmpty();
    }

    /** Springdoc numbers clashing operations, and lets one clashing schema replace the other. */
    @Test
    void noTwoOperationsOrSchemasShareAName() {
        List<String> schemaNames = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.lcpa.api").stream()
                        .filter(type -> type.isAnnotatedWith(Schema.class))
                        .map(OpenApiDocumentTest::schemaName)
                        .toList();

        assertThat(schemaNames)
                .doesNotHaveDuplicates()
                .containsAll(document.at("/components/schemas").propertyNames());
        assertThat(document.findValuesAsString("operationId"))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-zA-Z]+"));
    }

    private static String schemaName(JavaClass type) {
        String name = type.getAnnotationOfType(Schema.class).name();
        return name.isEmpty() ? type.getSimpleName() : name;
    }

    private JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? document.at(schema.get("$ref").asString().substring(1)) : schema;
    }

    private static List<String> required(JsonNode schema) {
        return schema.path("required").valueStream().map(JsonNode::asString).toList();
    }
}
