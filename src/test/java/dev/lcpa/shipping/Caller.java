package dev.lcpa.shipping;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;

/** A client of a service that runs in another process. */
record Caller(HttpClient client, String origin, String key) {

    static final String READINESS = "/actuator/health/readiness";
    static final String LIVENESS = "/actuator/health/liveness";

    Caller(String origin, String key) {
        this(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), origin, key);
    }

    static String example(String name) throws IOException {
        return Files.readString(Path.of("examples", name + ".json"));
    }

    Caller withKey(String other) {
        return new Caller(client, origin, other);
    }

    void awaitReadiness() {
        await().atMost(JarProcess.PATIENCE).until(() -> get(READINESS).statusCode() == 200);
    }

    /** With no key. */
    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return client.send(request(path).build(), BodyHandlers.ofString());
    }

    HttpResponse<String> post(String route, String json) throws IOException, InterruptedException {
        return post(route, "application/json", BodyPublishers.ofString(json));
    }

    HttpResponse<String> post(String route, String type, BodyPublisher body) throws IOException, InterruptedException {
        HttpRequest request = request("/api/v1/" + route)
                .header("Authorization", "Bearer " + key)
                .header("Content-Type", type)
                .POST(body)
                .build();
        return client.send(request, BodyHandlers.ofString());
    }

    /** The value of the series with this name and these labels; zero if there is none. */
    double metric(String series) throws IOException, InterruptedException {
        return get("/actuator/prometheus")
                .body()
                .lines()
                .filter(line -> line.startsWith(series + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(series.length())))
                .sum();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(origin + path)).timeout(JarProcess.PATIENCE);
    }
}
