package dev.lcpa.ops.http;

import jakarta.servlet.ServletConnection;
import java.nio.channels.SelectionKey;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.coyote.http11.upgrade.UpgradeProcessorInternal;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/**
 * At its limit of connections Tomcat accepts no one until one of them times out. This endpoint closes the idle one that
 * has been silent for longest instead.
 */
final class RoomMakingEndpoint extends NioEndpoint {

    /** A caller that has just connected, or is in its TLS handshake, may need this long for its next bytes. */
    private static final long LEAST_SILENCE_MILLIS = 500;

    private static final long POLL_MILLIS = 10;

    private final Map<ServletConnection, Integer> runningStreams = new ConcurrentHashMap<>();

    void countStreams(ServletConnection connection, int change) {
        runningStreams.merge(connection, change, (count, added) -> count + added == 0 ? null : count + added);
    }

    void sendGoAway(ServletConnection connection) {
        for (SocketWrapperBase<?> socket : connections.values()) {
            if (socket.getCurrentProcessor() instanceof UpgradeProcessorInternal http2
                    && connection.equals(identityOf(socket))) {
                http2.pause();
            }
        }
    }

    @Override
    protected void countUpOrAwaitConnection() throws InterruptedException {
        while (getMaxConnections() > 0 && getConnectionCount() >= getMaxConnections() && isRunning() && !isPaused()) {
            NioSocketWrapper idlest = idlest();
            if (idlest == null || !closeUnlessTaken(idlest)) {
                Thread.sleep(POLL_MILLIS);
            }
        }
        super.countUpOrAwaitConnection();
    }

    private @Nullable NioSocketWrapper idlest() {
        NioSocketWrapper idlest = null;
        long earliest = System.currentTimeMillis() - LEAST_SILENCE_MILLIS;
        for (SocketWrapperBase<?> connection : connections.values()) {
            NioSocketWrapper socket = (NioSocketWrapper) connection;
            long lastUse = Math.max(socket.getLastRead(), socket.getLastWrite());
            if (lastUse < earliest && isIdle(socket)) {
                idlest = socket;
                earliest = lastUse;
            }
        }
        return idlest;
    }

    /** An HTTP/1 call holds its socket's lock, and one that waits for a thread is no longer polled for input. */
    private boolean isIdle(NioSocketWrapper socket) {
        return !socket.getLock().isLocked()
                && socket.interestOpsHas(SelectionKey.OP_READ)
                && !runningStreams.containsKey(identityOf(socket));
    }

    private static boolean closeUnlessTaken(NioSocketWrapper socket) {
        if (!socket.getLock().tryLock()) {
            return false;
        }
        try {
            socket.close();
            return true;
        } finally {
            socket.getLock().unlock();
        }
    }

    /** The socket makes this object once, and gives the same one to each of its calls. */
    private static ServletConnection identityOf(SocketWrapperBase<?> socket) {
        return socket.getServletConnection("", "");
    }
}
