package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** The Dockerfile's own commands, to be run outside a container. */
final class Dockerfile {

    private static final boolean HAS_AOT_CACHE = Runtime.version().feature() >= 25;

    private Dockerfile() {}

    static List<String> entrypoint() throws IOException {
        return execForm("ENTRYPOINT").stream()
                .filter(argument -> HAS_AOT_CACHE || !argument.startsWith("-XX:AOT"))
                .toList();
    }

    static List<String> healthCheck() throws IOException {
        return execForm("HEALTHCHECK");
    }

    /** Extracts the packaged jar and stacks its layers as the image does. Returns the image's working directory. */
    static Path assemble(Path root) throws Exception {
        Path build = root.resolve("build");
        Path app = root.resolve("app");
        for (String jar : List.of("lcpa.jar", "lcpa-controller.jar")) {
            Files.copy(
                    Path.of("target", jar),
                    Files.createDirectories(build.resolve("target")).resolve(jar));
        }
        assertThat(Commands.run(execForm("RUN ["), build, Map.of())).isZero();
        for (String copy : instructions("COPY --from=build")) {
            Path source = root.resolve(copy.split(" ")[2].substring(1));
            FileSystemUtils.copyRecursively(
                    source, Files.isDirectory(source) ? app : app.resolve(source.getFileName()));
        }
        if (HAS_AOT_CACHE) {
            assertThat(Commands.run(execForm("RUN [\"java\", \"-XX:AOT"), app, Map.of()))
                    .isZero();
        }
        return app;
    }

    private static List<String> execForm(String start) throws IOException {
        String instruction = instructions(start).get(0);
        return List.of(JsonMapper.shared().readValue(instruction.substring(instruction.indexOf('[')), String[].class));
    }

    private static List<String> instructions(String start) throws IOException {
        return Files.readString(Path.of("Dockerfile"))
                .replace("\\\n", " ")
                .lines()
                .filter(line -> line.startsWith(start))
                .toList();
    }
}
