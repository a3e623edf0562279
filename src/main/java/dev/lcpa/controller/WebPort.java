package dev.lcpa.controller;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.lcpa.controller.output.Log;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.ProblemBody;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Serves routes on one address. Each call has a thread and a time limit of its own, so a slow caller holds up no other. */
final class WebPort implements AutoCloseable {

    private static final int BACKLOG = 256;

    static {
        // The JDK's server takes its limits only from system properties, which it reads once.
        Map.of(
                        "sun.net.httpserver.maxReqTime", "10",
                        "sun.net.httpserver.maxRspTime", "30",
                        "sun.net.httpserver.nodelay", "true",
                        "jdk.httpserver.maxConnections", "1000")
                .forEach(System.getProperties()::putIfAbsent);
    }

    private final HttpServer server;
    private final ExecutorService calls = Executors.newCachedThreadPool();
    private final Log log;

    /** It holds the address from now on, and answers once it {@link #serve}s. */
    WebPort(InetSocketAddress address, Log log) throws IOException {
        this.log = log;
        server = HttpServer.create(address, BACKLOG);
        server.setExecutor(calls);
    }

    void serve(Routes routes) {
        server.createContext("/", exchange -> answer(exchange, routes));
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange, Routes routes) throws IOException {
        try (exchange) {
            Reply reply = replyTo(exchange, routes);
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Content-Type", reply.type());
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(reply.status(), -1);
            } else {
                exchange.sendResponseHeaders(reply.status(), reply.body().length);
                exchange.getResponseBody().write(reply.body());
            }
        }
    }

    private Reply replyTo(HttpExchange exchange, Routes routes) throws IOException {
        try {
            return routes.replyTo(exchange);
        } catch (InvalidRequestException invalid) {
            return Reply.problem(ProblemBody.of(invalid));
        } catch (RuntimeException fault) {
            log.fail("a call failed: " + ExceptionUtils.getStackTrace(fault));
            return Reply.problem(
                    500, "internal-error", "The controller failed on this request. Its log has the cause.");
        }
    }

    @Override
    public void close() {
        server.stop(0);
        calls.shutdown();
    }
}
