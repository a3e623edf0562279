package dev.lcpa.shipping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.junit.jupiter.Container;
import org.testcontainers.junit.jupiter.Testcontainers;
import org.testcontainers.utility.LazyFuture;

/** Builds the image and runs it as the chart would. Skipped where there is no container engine. */
@Testcontainers(disabledWithoutDocker = true)
class ImageIT extends BlackBoxSuite {

    private static final int PORT = 8080;

    @Container
    private static final GenericContainer<?> SERVICE = new GenericContainer<>(new BuiltImage())
            .withEnv(ENVIRONMENT)
            .withExposedPorts(PORT)
            .withTmpFs(Map.of("/tmp", "rw"))
            .withCreateContainerCmdModifier(
                    create -> create.getHostConfig().withReadonlyRootfs(true).withMemory(1L << 30))
            .waitingFor(Wait.forHealthcheck().withStartupTimeout(JarProcess.PATIENCE));

    @Override
    Caller caller() {
        return new Caller("http://" + SERVICE.getHost() + ":" + SERVICE.getMappedPort(PORT), KEY);
    }

    @Override
    String log() {
        return SERVICE.getLogs();
    }

    @Test
    void theServiceDoesNotRunAsRoot() throws Exception {
        assertThat(SERVICE.execInContainer("id", "-u").getStdout()).isEqualToIgnoringNewLines("10001");
    }

    /** The Dockerfile's cache mount needs BuildKit, which only the command line starts. */
    private static final class BuiltImage extends LazyFuture<String> {

        private static final String TAG = "lcpa:image-test";

        @Override
        protected String resolve() {
            try {
                Process build = new ProcessBuilder("docker", "build", "--tag", TAG, ".")
                        .redirectErrorStream(true)
                        .start();
                String log = new String(build.getInputStream().readAllBytes(), UTF_8);
                assertThat(build.onExit().join().exitValue()).as(log).isZero();
                return TAG;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
