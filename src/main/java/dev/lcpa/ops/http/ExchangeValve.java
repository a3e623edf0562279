package dev.lcpa.ops.http;

import dev.lcpa.ops.HangUp;
import dev.lcpa.ops.Limits;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.HandlerMapping;

/** Surrounds every exchange, on any path: names it, counts its thread, logs it and clears up after it. */
final class ExchangeValve extends ValveBase {

    private static final Logger CALLS = LoggerFactory.getLogger("dev.lcpa.calls");

    private final Traffic traffic;
    private final Limits limits;

    private final Connections connections;

    ExchangeValve(Traffic traffic, Connections connections, Limits limits) {
        super(true);
        this.connections = connections;
        this.traffic = traffic;
        this.limits = limits;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        String id = RequestIds.keepOrMake(request.getHeader(RequestIds.HEADER));
        response.setHeader(RequestIds.HEADER, id);
        response.setHeader("X-Content-Type-Options", "nosniff");
        // HTTP/2 forbids this header (RFC 9113 §8.2.2), and has GOAWAY in its place.
        if (!Http2Call.isOne(request) && shouldSendAway()) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
        // A request that Tomcat could not parse has no known length, and Tomcat closes its connection.
        boolean wellFormed = !response.isError();
        MDC.put(RequestIds.LOG_FIELD, id);
        traffic.threadStarts();
        try (Http2Call stream = Http2Call.startedBy(request);
                HangUp hangUp =
                        HangUp.watch(stream == null ? new Http1Call(request)::isCancelled : stream::isCancelled)) {
            getNext().invoke(request, response);
            log(request, response);
            if (wellFormed && !request.isAsync() && UnreadBody.isLeftIn(request)) {
                clearUp(new UnreadBody(request, response));
            }
            if (stream != null && !request.isAsync()) {
                stream.finish(shouldSendAway());
            }
        } finally {
            traffic.threadEnds();
            MDC.remove(RequestIds.LOG_FIELD);
        }
    }

    private boolean shouldSendAway() {
        return traffic.isLeaving() || connections.areNearTheLimit();
    }

    private void clearUp(UnreadBody body) {
        if (traffic.isCrowded()) {
            body.abandon();
        } else {
            body.discardWithin(limits.bodyTimeout());
        }
    }

    /** The route's pattern stands for the path, which is the caller's text. */
    private static void log(Request request, Response response) {
        if (CALLS.isDebugEnabled()) {
            Object route = Objects.requireNonNullElse(
                    request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), "no route");
            long nanos = System.nanoTime() - request.getCoyoteRequest().getStartTimeNanos();
            CALLS.atDebug()
                    .addKeyValue("route", route)
                    .addKeyValue("status", response.getStatus())
                    .addKeyValue("micros", TimeUnit.NANOSECONDS.toMicros(nanos))
                    .log("Answered {} on {}", response.getStatus(), route);
        }
    }
}
