package dev.lcpa.controller;

import dev.lcpa.controller.loop.SharedUpload;
import dev.lcpa.controller.output.Log;
import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.settings.SettingsFile;
import dev.lcpa.controller.station.OwnClock;
import dev.lcpa.wire.BearerKeys;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** An upload of examples/controller/no-station.json behind its routes, on a free port of loopback. No loop runs. */
public final class ServedUpload implements AutoCloseable {

    public final Outputs outputs = Outputs.to(new Log(line -> {}, line -> {}));
    private final WebPort port = new WebPort(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), outputs.log());
    private final HttpClient client = HttpClient.newHttpClient();

    public ServedUpload(String... keys) throws Exception {
        SharedUpload upload = new SharedUpload(
                new SettingsFile(Path.of("examples/controller/no-station.json")).settings(), null, outputs);
        outputs.metrics().watch(upload::status);
        port.serve(Routes.ofEverything(
                upload,
                new OwnClock(() -> 1, () -> 0),
                () -> true,
                outputs.metrics(),
                new BearerKeys(keys.length == 0 ? null : List.of(keys))));
    }

    public int port() {
        return port.port();
    }

    /** The headers are names and values in turn. */
    public HttpResponse<String> call(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        port.close();
    }
}
