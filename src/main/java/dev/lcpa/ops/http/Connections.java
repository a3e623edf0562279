package dev.lcpa.ops.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.catalina.connector.Request;
import org.apache.coyote.AbstractProtocol;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.stereotype.Component;

/** The API port's open connections. */
@Component
class Connections implements MeterBinder {
    private final int limit;
    private final AtomicReference<@Nullable AbstractProtocol<?>> apiPort = new AtomicReference<>();

    Connections(TomcatServerProperties tomcat) {
        limit = tomcat.getMaxConnections();
    }

    /** The first port is the API's; a management port comes after it. */
    void count(AbstractProtocol<?> port) {
        apiPort.compareAndSet(null, port);
    }

    long open() {
        AbstractProtocol<?> port = apiPort.get();
        // Tomcat also counts the connection that it is waiting to accept.
        return port == null ? 0 : Math.max(0, port.getConnectionCount() - 1);
    }

    /** The last quarter is kept free of idle connections, since at the limit one has to be closed with no notice. */
    boolean areNearTheLimit() {
        return limit > 0 && open() > limit - limit / 4;
    }

    /**
     * Whether the caller has closed its end, once its body has been read. Tomcat reports a closed connection as one with
     * input to read. Unlike a pipelined request, that input never reaches the buffer.
     */
    static boolean isClosedByCaller(Request request) {
        return request.isFinished() && hasInput(request, true) && !hasInput(request, false) && hasInput(request, true);
    }

    private static boolean hasInput(Request request, boolean readSocket) {
        request.getCoyoteRequest().action(ActionCode.AVAILABLE, readSocket);
        return request.getCoyoteRequest().getAvailable() > 0;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("lcpa.connections.open", this::open)
                .description("Open connections to the API's port")
                .register(registry);
        Gauge.builder("lcpa.connections.limit", () -> limit)
                .description("Connections that the API's port accepts")
                .register(registry);
    }
}
