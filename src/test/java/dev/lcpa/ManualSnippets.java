package dev.lcpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;

/** Keeps the Java in docs/clients.md the same as code that runs. */
public final class ManualSnippets {

    private ManualSnippets() {}

    public static void assertQuotes(String heading, Path source) throws IOException {
        String section = StringUtils.substringAfter(Files.readString(Path.of("docs", "clients.md")), "## " + heading);
        String snippet = StringUtils.substringBetween(section, "```java", "```");

        assertThat(snippet).isNotBlank();
        assertThat(StringUtils.deleteWhitespace(Files.readString(source)))
                .contains(StringUtils.deleteWhitespace(snippet));
    }
}
