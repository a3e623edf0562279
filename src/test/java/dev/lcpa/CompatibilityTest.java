package dev.lcpa;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtNewMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Holds the API to the last release, which {@code scripts/record-release} keeps in {@code src/test/released}. */
class CompatibilityTest {

    private static final Path RELEASED = Path.of("src/test/released");
    private static final Path CLASSES = Path.of("target/classes");
    private static final JsonMapper JSON = new JsonMapper();

    @TempDir
    Path folder;

    private static ObjectNode document() {
        return (ObjectNode) JSON.readTree(Path.of("docs/openapi.json"));
    }

    /** The tool reads the types of schemas only in OpenAPI 3.0, and lets a field go if it is optional. */
    private static boolean keepsTheRelease(ObjectNode document) {
        ObjectNode released = (ObjectNode) JSON.readTree(RELEASED.resolve("openapi.json"));
        // The release called these required, though its answers to the transport grant lacked them.
        released.withArray("/components/schemas/UserFeedback/required")
                .removeIf(field -> List.of("tpcRnti", "tpcIndex").contains(field.asString()));
        // Only a request with maxLayers, which the release refused, gets a plan without an allocation.
        released.withArray("/components/schemas/Plan/required")
                .removeIf(field -> field.asString().equals("allocation"));
        ChangedOpenApi changes = OpenApiCompare.fromContents(
                released.put("openapi", "3.0.3").toString(),
                document.put("openapi", "3.0.3").toString(),
                null,
                // The promise lets a later release add values.
                OpenApiDiffOptions.builder()
                        .configProperty("incompatible.response.enum.increased", "false")
                        .build());
        return changes.isCompatible()
                && released.at("/components/schemas").propertyStream().allMatch(schema -> {
                    JsonNode now = document.at("/components/schemas/" + schema.getKey() + "/properties");
                    return now.propertyNames()
                            .containsAll(schema.getValue().path("properties").propertyNames());
                });
    }

    /** What a program that uses the released classes would miss, with these classes in place of the built ones. */
    private List<String> javaBreaks(CtClass... replaced) throws Exception {
        Path jar = folder.resolve("core.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(CLASSES.resolve("dev"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                String name = CLASSES.relativize(file).toString().replace('\\', '/');
                byte[] bytes = Files.readAllBytes(file);
                for (CtClass type : replaced) {
                    bytes = name.equals(type.getName().replace('.', '/') + ".class") ? type.toBytecode() : bytes;
                }
                zip.putNextEntry(new ZipEntry(name));
                zip.write(bytes);
            }
        }
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PUBLIC);
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        return new JarArchiveComparator(options)
                        .compare(
                                new JApiCmpArchive(RELEASED.resolve("core.jar").toFile(), "released"),
                                new JApiCmpArchive(jar.toFile(), "now"))
                        .stream()
                        .filter(type -> !type.getFullyQualifiedName().contains(".internal.")
                                && type.getOldClass()
                                        .filter(CompatibilityTest::isVisible)
                                        .isPresent())
                        .flatMap(CompatibilityTest::breaksOf)
                        .toList();
    }

    private static boolean isVisible(CtClass type) {
        try {
            return type == null
                    || (java.lang.reflect.Modifier.isPublic(type.getModifiers())
                            && isVisible(type.getDeclaringClass()));
        } catch (javassist.NotFoundException missing) {
            throw new IllegalStateException(missing);
        }
    }

    private static Stream<String> breaksOf(JApiClass type) {
        return Stream.<List<? extends JApiCompatibility>>of(
                        List.of(type),
                        type.getInterfaces(),
                        type.getConstructors(),
                        type.getMethods(),
                        type.getFields())
                .flatMap(List::stream)
                .filter(member -> !(member instanceof JApiHasAccessModifier access)
                        || access.getAccessModifier().getOldModifier().orElse(AccessModifier.PUBLIC)
                                == AccessModifier.PUBLIC)
                .flatMap(member -> member.getCompatibilityChanges().stream())
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> type.getFullyQualifiedName() + " " + change.getType());
    }

    @Test
    void theHttpApiKeepsAllThatWasReleased() {
        assertThat(keepsTheRelease(document())).isTrue();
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

        assertThat(keepsTheRelease(document)).isFalse();
    }

    @Test
    void theJavaApiKeepsAllThatWasReleased() throws Exception {
        assertThat(javaBreaks()).isEmpty();
    }

    @Test
    void removingAMethodOrAddingOneToImplementFailsTheGate() throws Exception {
        ClassPool pool = new ClassPool(true);
        CtClass link = pool.get("dev.lcpa.cell.Link");
        link.removeMethod(link.getDeclaredMethod("bitsPerNat"));
        CtClass solver = pool.get("dev.lcpa.solver.Solver");
        solver.addMethod(CtNewMethod.abstractMethod(CtClass.voidType, "more", null, null, solver));

        assertThat(javaBreaks(link, solver))
                .contains(
                        "dev.lcpa.cell.Link " + JApiCompatibilityChangeType.METHOD_REMOVED,
                        "dev.lcpa.solver.Solver " + JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE);
    }
}
