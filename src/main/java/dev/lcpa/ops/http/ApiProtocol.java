package dev.lcpa.ops.http;

import jakarta.servlet.ServletConnection;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http2.Http2Protocol;

/** Tomcat's usual protocol, on a {@link RoomMakingEndpoint} and with {@link BodilessUpgrades}. It is public since Tomcat makes it by name. */
public final class ApiProtocol extends Http11NioProtocol {

    private final RoomMakingEndpoint endpoint;

    public ApiProtocol() {
        this(new RoomMakingEndpoint());
    }

    private ApiProtocol(RoomMakingEndpoint endpoint) {
        super(endpoint);
        this.endpoint = endpoint;
    }

    /** Spring Boot adds HTTP/2 first, and configures it afterwards. */
    @Override
    public void addUpgradeProtocol(UpgradeProtocol upgrade) {
        super.addUpgradeProtocol(upgrade instanceof Http2Protocol ? new BodilessUpgrades() : upgrade);
    }

    /** The connection of a running HTTP/2 call is not idle, however silent it is. */
    void streamStarts(ServletConnection connection) {
        endpoint.countStreams(connection, 1);
    }

    void streamEnds(ServletConnection connection) {
        endpoint.countStreams(connection, -1);
    }

    /** Tells an HTTP/2 caller to finish its calls on this connection, and to start no more. */
    void sendGoAway(ServletConnection connection) {
        endpoint.sendGoAway(connection);
    }
}
