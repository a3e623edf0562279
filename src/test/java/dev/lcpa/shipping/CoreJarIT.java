package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.ManualSnippets;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The core as those who embed it get it. */
class CoreJarIT {

    private static final Path CORE = Path.of("target/lcpa-core.jar");
    private static final Path EXAMPLE = Path.of("examples/Allocate.java");

    private static String jarOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    private static String output(String... command) throws Exception {
        Process process =
                Commands.prepare(List.of(command), Path.of("."), Map.of()).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(text).isZero();
        return text;
    }

    @Test
    void theExampleRunsWithCommonsMathAlone() throws Exception {
        String[] words = output("java", "-cp", CORE + File.pathSeparator + jarOf(FastMath.class), EXAMPLE.toString())
                .strip()
                .split(" ");

        assertThat(words[0]).isEqualTo("OPTIMAL");
        assertThat(Double.parseDouble(words[1]) + Double.parseDouble(words[2])).isCloseTo(0.02, within(1e-9));
        ManualSnippets.assertQuotes("The core from Java", EXAMPLE);
    }

    @Test
    void noClassNeedsMoreThanTheLibrariesThatTheManualLists() throws Exception {
        String libraries = String.join(
                File.pathSeparator,
                jarOf(FastMath.class),
                jarOf(CSVFormat.class),
                // Commons CSV depends on it.
                jarOf(IOUtils.class),
                jarOf(LevenshteinDistance.class),
                jarOf(StringUtils.class),
                jarOf(Nullable.class));

        assertThat(output("jdeps", "--multi-release", "17", "--missing-deps", "-cp", libraries, CORE.toString()))
                .isBlank();
    }

    @ParameterizedTest
    @CsvSource({
        "lcpa-core.jar, learning/catalogue.csv",
        "lcpa-core.jar, cell/Cell.class",
        "lcpa-core-sources.jar, cell/Cell.java"
    })
    void holdsTheCoreAndNothingOfTheService(String jar, String entry) throws IOException {
        try (ZipFile zip = new ZipFile("target/" + jar)) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains("dev/lcpa/" + entry)
                    .noneMatch(name -> name.matches(
                            "dev/lcpa/(api|controller|ops|wire|Lcpa).*|static/.*|examples/.*|application.*"));
        }
    }
}
