package dev.lcpa.ops.http;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletConnection;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.jspecify.annotations.Nullable;

/** A call on a stream of HTTP/2, which shares its connection with others. */
final class Http2Call implements AutoCloseable {

    private final Request request;
    private final ApiProtocol port;
    private final ServletConnection connection;

    private Http2Call(Request request, ApiProtocol port) {
        this.request = request;
        this.port = port;
        connection = request.getServletConnection();
        port.streamStarts(connection);
    }

    /** Null for a call in HTTP/1. */
    static @Nullable Http2Call startedBy(Request request) {
        return isOne(request) && request.getConnector().getProtocolHandler() instanceof ApiProtocol port
                ? new Http2Call(request, port)
                : null;
    }

    static boolean isOne(Request request) {
        return "HTTP/2.0".equals(request.getProtocol());
    }

    /** Tomcat leaves this attribute when the caller resets the stream or closes the connection. */
    boolean isCancelled() {
        return request.getCoyoteRequest().getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null;
    }

    /** Sends the rest of the answer while the connection still counts as busy. */
    void finish(boolean sendAway) throws IOException {
        request.getResponse().finishResponse();
        if (sendAway) {
            port.sendGoAway(connection);
        }
    }

    @Override
    public void close() {
        port.streamEnds(connection);
    }
}
