package dev.lcpa.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.LcpaApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The base of tests that call the service over real HTTP. They all share one running server. */
@SpringBootTest(classes = LcpaApplication.class, webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
public abstract class HttpContract {

    protected static final JsonMapper JSON = new JsonMapper();

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @LocalServerPort
    protected int port;

    /** A file of {@code examples/}, without ".json". */
    protected static ObjectNode example(String name) {
        return (ObjectNode) JSON.readTree(Path.of("examples", name + ".json"));
    }

    /** A copy with the value at the pointer set to this JSON text, or removed if that is null. */
    public static ObjectNode edited(ObjectNode request, String pointer, String json) {
        ObjectNode copy = request.deepCopy();
        JsonPointer path = JsonPointer.compile(pointer);
        JsonNode parent = copy.at(path.head());
        if (parent instanceof ArrayNode list) {
            list.set(path.last().getMatchingIndex(), JSON.readTree(json));
        } else if (json == null) {
            ((ObjectNode) parent).remove(path.last().getMatchingProperty());
        } else {
            ((ObjectNode) parent).set(path.last().getMatchingProperty(), JSON.readTree(json));
        }
        return copy;
    }

    protected static List<String> pointers(JsonNode problem) {
        return problem.path("errors")
                .valueStream()
                .map(error -> error.get("pointer").asString())
                .toList();
    }

    protected static List<String> warningCodes(JsonNode answer) {
        return answer.get("warnings")
                .valueStream()
                .map(warning -> warning.get("code").asString())
                .toList();
    }

    protected HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
    }

    protected static HttpResponse<byte[]> send(HttpRequest.Builder request) {
        try {
            return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    protected HttpResponse<byte[]> get(String path) {
        return send(request(path));
    }

    /** The route is the part of the path after "/api/v1/". */
    protected HttpResponse<byte[]> post(String route, String contentType, byte[] body) {
        return send(request("/api/v1/" + route)
                .header("Content-Type", contentType)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    protected HttpResponse<byte[]> post(String route, JsonNode body) {
        return post(route, "application/json", JSON.writeValueAsBytes(body));
    }

    protected static JsonNode ok(HttpResponse<byte[]> response) {
        JsonNode answer = JSON.readTree(response.body());
        assertThat(response.statusCode()).as(answer::toString).isEqualTo(200);
        return answer;
    }

    protected static JsonNode refused(int status, HttpResponse<byte[]> response) {
        JsonNode problem = JSON.readTree(response.body());
        assertThat(response.statusCode()).as(problem::toString).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(problem.get("type").asString()).startsWith("urn:lcpa:problem:");
        assertThat(problem.get("detail").asString()).isNotBlank().doesNotContain("Exception", "java.", "jackson");
        return problem;
    }
}
