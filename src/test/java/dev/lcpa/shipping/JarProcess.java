package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The packaged jar, unpacked and started as the Dockerfile says, on loopback and in a 512 MB heap. */
record JarProcess(Process process, Path logFile) implements AutoCloseable {

    static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final Pattern PORT = Pattern.compile("(?<=Tomcat started on .{0,40})(\\d+) \\(http");

    static JarProcess start(Path folder, Map<String, String> settings) throws Exception {
        JarProcess jar = tryToStart(folder, settings);
        assertThat(jar.process().isAlive()).as(jar.log()).isTrue();
        return jar;
    }

    /** Returns once it has started or ended. */
    static JarProcess tryToStart(Path folder, Map<String, String> settings) throws Exception {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("SERVER_ADDRESS", "127.0.0.1");
        environment.put("SERVER_PORT", "0");
        environment.replace("LCPA_PROBES_PORT", "0");
        environment.put("JAVA_TOOL_OPTIONS", "-Xmx512m");
        environment.putIfAbsent("LCPA_WARMUP_CALLS", "30");
        Path logFile = folder.resolve("service.log");
        Process process = Commands.prepare(Dockerfile.entrypoint(), Dockerfile.assemble(folder), environment)
                .redirectOutput(logFile.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        JarProcess jar = new JarProcess(process, logFile);
        await().atMost(PATIENCE).until(() -> !process.isAlive() || jar.log().contains("Started LcpaApplication"));

        return jar;
    }

    /** The API's port, then the probes' or the management port if there is one. */
    List<Integer> ports() throws IOException {
        return PORT.matcher(log())
                .results()
                .map(port -> Integer.valueOf(port.group(1)))
                .toList();
    }

    String log() throws IOException {
        return Files.readString(logFile);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
