package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs, with the tools of the JDK that runs the tests, and none of the developer's own settings. */
final class Commands {

    private Commands() {}

    static ProcessBuilder prepare(List<String> command, Path folder, Map<String, String> environment) {
        List<String> resolved = new ArrayList<>(command);
        Path tool = Path.of(System.getProperty("java.home"), "bin", command.get(0));
        if (Files.exists(tool)) {
            resolved.set(0, tool.toString());
        }
        ProcessBuilder builder =
                new ProcessBuilder(resolved).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(environment);
        return builder;
    }

    record Outcome(int status, String output) {}

    /** Returns the exit status. */
    static int run(List<String> command, Path folder, Map<String, String> environment)
            throws IOException, InterruptedException {
        return outcomeOf(command, folder, environment).status();
    }

    static Outcome outcomeOf(List<String> command, Path folder, Map<String, String> environment)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile("lcpa", ".log");
        Process process = prepare(command, folder, environment)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(output));
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }
}
