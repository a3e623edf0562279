package dev.lcpa.api.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class OpenApiDocumentTest extends HttpContract {

    private static final Path COMMITTED = Path.of("docs", "openapi.json");
    private static final String REGENERATE = "./mvnw -q -Dquick test -Dtest=OpenApiDocumentTest -Dopenapi.write";
    private static final String ANSWER_SCHEMA = "/responses/200/content/application~1json/schema";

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
                            assertThat(misfits(answer, operation.at(ANSWER_SCHEMA)))
                                    .isEmpty();
                            assertThat(misfits(value, bodies.get(type).get("schema")))
                                    .isEmpty();
                        });
            }
        }
    }

    @Test
    void everyExampleRequestIsInTheDocument() throws IOException {
        List<String> shown = document.findValues("examples").stream()
                .flatMap(examples -> examples.propertyNames().stream())
                .toList();
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".json")))
                    .isNotEmpty()
                    .allSatisfy(name -> assertThat(shown).contains(name.replace(".json", "")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/users/0/powerWatts,",
        "/users/0/powerWatts, '\"1\"'",
        "/status, '\"fine\"'",
        "/other, 1",
        "/lowerBound, null"
    })
    void aWrongAnswerDoesNotFit(String pointer, String json) {
        JsonNode schema = document.at("/paths/~1api~1v1~1allocations/post" + ANSWER_SCHEMA);
        ObjectNode answer = (ObjectNode) ok(post("allocations", example("real-link")));
        assertThat(misfits(edited(answer, pointer, json), schema)).hasSize(1);
    }

    @TestFactory
    Stream<DynamicTest> everyGetRouteAnswersAsDescribed() {
        String curve = ok(get("/api/v1/curves")).findValue("name").asString();
        return document.get("paths")
                .propertyStream()
                .filter(path -> path.getValue().has("get"))
                .map(path -> DynamicTest.dynamicTest(
                        path.getKey(),
                        () -> assertThat(misfits(
                                        ok(get(path.getKey().replace("{name}", curve))),
                                        path.getValue().at("/get" + ANSWER_SCHEMA)))
                                .isEmpty()));
    }

    /** Validates by JSON Schema, and also refuses a field that the document leaves out. */
    private List<String> misfits(JsonNode value, JsonNode schema) {
        ObjectNode whole = (ObjectNode) schema.deepCopy();
        whole.set("components", document.get("components").deepCopy());
        whole.at("/components/schemas").forEach(part -> ((ObjectNode) part).put("additionalProperties", false));
        return SchemaRegistry.withDialect(Dialects.getOpenApi31()).getSchema(whole).validate(value).stream()
                .map(Object::toString)
                .toList();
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
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.lcpa.api", "dev.lcpa.wire")
                        .stream()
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
