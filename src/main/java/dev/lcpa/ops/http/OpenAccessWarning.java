package dev.lcpa.ops.http;

import java.net.InetAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.stereotype.Component;

/** Warns at start-up if other machines can call the API with no key. */
@Component
class OpenAccessWarning implements InitializingBean {

    private static final Logger LOG = LoggerFactory.getLogger(OpenAccessWarning.class);

    private final ApiKeys keys;
    private final ServerProperties server;

    OpenAccessWarning(ApiKeys keys, ServerProperties server) {
        this.keys = keys;
        this.server = server;
    }

    @Override
    public void afterPropertiesSet() {
        InetAddress address = server.getAddress();
        if (!keys.areRequired() && (address == null || !address.isLoopbackAddress())) {
            LOG.warn(
                    "Listening on {} with no API key: anyone who reaches the port can call the API. Set LCPA_API_KEYS.",
                    address == null ? "every address" : address.getHostAddress());
        }
    }
}
