package dev.lcpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;

/** Keeps the code in the docs the same as code that runs. */
public final class ManualSnippets {

    private ManualSnippets() {}

    /** The first block in this language under a heading. */
    public static String of(String page, String heading, String language) throws IOException {
        String section = StringUtils.substringAfter(Files.readString(Path.of("docs", page)), "## " + heading);
        String snippet = StringUtils.substringBetween(section, "```" + language, "```");
        assertThat(snippet).isNotBlank();
        return snippet;
    }

    public static void assertQuotes(String heading, Path source) throws IOException {
        String snippet = of("clients.md", heading, "java");
        assertThat(StringUtils.deleteWhitespace(Files.readString(source)))
                .contains(StringUtils.deleteWhitespace(snippet));
    }
}
