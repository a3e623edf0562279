package dev.lcpa.bench;

import dev.lcpa.LcpaApplication;
import dev.lcpa.api.http.TypedBodies;
import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.TestCells;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** The service with one more route, which does nothing: the yardstick for HTTP throughput. */
public final class BenchServer {

    private BenchServer() {}

    /** Writes the bodies to post into the working directory, then serves. */
    public static void main(String[] args) throws IOException {
        for (String family : List.of("paper-4", "paper-100")) {
            Map<String, Object> request = requestFor(Families.draw(family, 1));
            new JsonMapper().writeValue(Path.of(family + ".json"), request);
            Files.write(Path.of(family + ".cbor"), new TypedBodies(85, 40).of(new JsonMapper().valueToTree(request)));
        }
        SpringApplication.run(new Class<?>[] {LcpaApplication.class, EmptyRoute.class}, args);
    }

    private static Map<String, Object> requestFor(Cell cell) {
        Link link = cell.link();
        return Map.of(
                "link",
                        Map.of(
                                "bandwidthHz",
                                link.bandwidthHz(),
                                "durationSeconds",
                                link.durationSeconds(),
                                "noisePowerWatts",
                                link.noisePowerWatts(),
                                "totalPowerWatts",
                                link.totalPowerWatts()),
                "users",
                        cell.users().stream()
                                .map(user -> Map.of("id", user.id()))
                                .toList(),
                "channel", Map.of("gains", TestCells.matrixOf(cell.channel())),
                "tasks",
                        cell.tasks().stream()
                                .map(task -> Map.of(
                                        "id", task.id(),
                                        "users", task.userIds(),
                                        "curve", task.curve(),
                                        "sampleBits", task.sampleBits(),
                                        "historicalSamples", task.historicalSamples(),
                                        "safetyFactor", task.safetyFactor()))
                                .toList());
    }

    /** A test component is never scanned in, so no other server gets this route. */
    @TestComponent
    @RestController
    static class EmptyRoute {

        @PostMapping("/api/v1/empty")
        Map<String, Object> empty() {
            return Map.of();
        }
    }
}
