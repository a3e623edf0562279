package dev.lcpa.ops.http;

import dev.lcpa.ops.OverloadedException;
import dev.lcpa.ops.OverloadedException.Shortage;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.stereotype.Component;

/** Counts the server's busy threads and the API calls that it has accepted. */
@Component
class Traffic {

    private final AtomicInteger busyThreads = new AtomicInteger();
    private final AtomicInteger acceptedCalls = new AtomicInteger();
    private final int mostBusyThreads;
    private volatile boolean leaving;
    private volatile boolean closed;

    Traffic(TomcatServerProperties tomcat) {
        int threads = tomcat.getThreads().getMax();
        mostBusyThreads = threads - threads / 8;
    }

    void threadStarts() {
        busyThreads.incrementAndGet();
    }

    void threadEnds() {
        busyThreads.decrementAndGet();
    }

    /** Whether only the last eighth of the threads is left. It is kept for the probes, so nothing may block it. */
    boolean isCrowded() {
        return busyThreads.get() > mostBusyThreads;
    }

    /** Accepts an API call, or throws {@link OverloadedException}. */
    void acceptCall() {
        if (isCrowded()) {
            throw new OverloadedException(Shortage.TOO_MANY_CALLS);
        }
        // Counted before the check, so that shutdown cannot miss a call that passes it.
        acceptedCalls.incrementAndGet();
        if (closed) {
            finishCall();
            throw new OverloadedException(Shortage.SHUTTING_DOWN);
        }
    }

    void finishCall() {
        acceptedCalls.decrementAndGet();
    }

    int acceptedCalls() {
        return acceptedCalls.get();
    }

    /** From now on, callers are asked to reconnect, which takes them to another replica. */
    void startLeaving() {
        leaving = true;
    }

    boolean isLeaving() {
        return leaving;
    }

    /** From now on, API calls are refused. */
    void close() {
        closed = true;
    }

    void open() {
        leaving = false;
        closed = false;
    }
}
