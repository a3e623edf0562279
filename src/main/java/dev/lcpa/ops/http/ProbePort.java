package dev.lcpa.ops.http;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.AbstractProtocol;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** A port with connections and threads of its own, so that no load on the API can make a healthy pod look dead. */
@Component
class ProbePort implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private static final int THREADS = 4;

    private final @Nullable Integer port;
    private boolean added;

    ProbePort(ProbeSettings settings) {
        port = settings.port();
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        // A management server's factory comes second.
        if (port == null || added) {
            return;
        }
        added = true;
        Connector probes = new Connector();
        probes.setPort(port);
        probes.setThrowOnFailure(true);
        AbstractProtocol<?> protocol = (AbstractProtocol<?>) probes.getProtocolHandler();
        protocol.setAddress(factory.getAddress());
        protocol.setMinSpareThreads(1);
        protocol.setMaxThreads(THREADS);
        protocol.setConnectionTimeout(2000);
        factory.addAdditionalConnectors(probes);
        factory.addContextValves(new ValveBase(true) {
            @Override
            public void invoke(Request request, Response response) throws IOException, ServletException {
                if (probes.equals(request.getConnector())
                        && !request.getServletPath().matches("/actuator/health(/\\w+)?")) {
                    response.sendError(HttpStatus.NOT_FOUND.value());
                } else {
                    getNext().invoke(request, response);
                }
            }
        });
    }
}
