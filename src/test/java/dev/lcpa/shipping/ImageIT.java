package dev.lcpa.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.junit.jupiter.Container;
import org.testcontainers.junit.jupiter.Testcontainers;

/** Builds the image and runs it as the chart would. Skipped where there is no container engine. */
@Testcontainers(disabledWithoutDocker = true)
class ImageIT extends BlackBoxSuite {

    private static final int PORT = 8080;

    @Container
    private static final GenericContainer<?> SERVICE = new GenericContainer<>(new ImageFromDockerfile()
                    .withDockerfile(Path.of("Dockerfile").toAbsolutePath()))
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
}
