package dev.lcpa.ops.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.coyote.AbstractProtocol;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.stereotype.Component;

/**
 * Counts the open connections to the API's port. At their limit, {@link RoomMakingEndpoint} has to close an idle one with
 * no notice. So once the last quarter is in use, each answer asks its caller to close.
 */
@Component
class Connections implements MeterBinder {

    /** Tomcat counts a connection before it has accepted it. */
    private static final int AWAITED = 1;

    private final int limit;
    private final AtomicReference<@Nullable AbstractProtocol<?>> apiPort = new AtomicReference<>();

    Connections(TomcatServerProperties tomcat) {
        limit = tomcat.getMaxConnections();
    }

    /** Only the first port counts, since a management port is made after the API's. */
    void watch(AbstractProtocol<?> port) {
        apiPort.compareAndSet(null, port);
    }

    long open() {
        AbstractProtocol<?> port = apiPort.get();
        return port == null ? 0 : Math.max(0, port.getConnectionCount() - AWAITED);
    }

    boolean areNearTheLimit() {
        return limit > 0 && open() > limit - limit / 4;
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
