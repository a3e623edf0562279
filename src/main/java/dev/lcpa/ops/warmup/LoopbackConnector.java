package dev.lcpa.ops.warmup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URL;
import java.util.Optional;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Service;
import org.apache.catalina.connector.Connector;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/**
 * A short-lived port into the server, on loopback, and its client. Calls through it take the same path as real ones,
 * key check included, but need no certificate where the public port has TLS.
 */
final class LoopbackConnector implements AutoCloseable {

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final int TIMEOUT_MILLIS = 30_000;

    private final Service server;
    private final String basePath;
    private final Optional<String> key;
    private final Connector connector = new Connector();

    LoopbackConnector(Service server, String basePath, Optional<String> key) {
        this.server = server;
        this.basePath = basePath;
        this.key = key;
        connector.setProperty("address", LOOPBACK.getHostAddress());
        connector.setPort(0);
        server.addConnector(connector);
    }

    record Answer(int status, byte[] body) {
        boolean isOk() {
            return status == HttpURLConnection.HTTP_OK;
        }
    }

    void get(String path) throws IOException {
        answerTo(connectionTo(path));
    }

    Answer post(String path, String type, byte[] request) throws IOException {
        HttpURLConnection connection = connectionTo(path);
        connection.setRequestProperty(HttpHeaders.CONTENT_TYPE, type);
        connection.setDoOutput(true);
        try (OutputStream body = connection.getOutputStream()) {
            body.write(request);
        }
        return answerTo(connection);
    }

    private HttpURLConnection connectionTo(String path) throws IOException {
        URL url = new URL("http", LOOPBACK.getHostAddress(), connector.getLocalPort(), basePath + path);
        HttpURLConnection connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty(HttpHeaders.ACCEPT, MediaType.ALL_VALUE);
        key.ifPresent(value -> connection.setRequestProperty(HttpHeaders.AUTHORIZATION, "Bearer " + value));
        return connection;
    }

    /** Reads the answer to its end, which frees the connection for the next call. */
    private static Answer answerTo(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        try (InputStream answer = status < HttpURLConnection.HTTP_BAD_REQUEST
                ? connection.getInputStream()
                : connection.getErrorStream()) {
            return new Answer(status, answer == null ? new byte[0] : answer.readAllBytes());
        }
    }

    /** Returns once the port's threads have finished. */
    @Override
    public void close() throws LifecycleException {
        server.removeConnector(connector);
        connector.destroy();
    }
}
