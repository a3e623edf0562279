package dev.lcpa.ops.http;

import dev.lcpa.solver.Deadline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Lets accepted calls finish while the port is still open. Spring's graceful shutdown closes the port first, so
 * liveness would fail for as long as the calls last. This runs after readiness has dropped, and before that shutdown.
 */
@Component
class Drain implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(Drain.class);
    private static final long POLL_MILLIS = 20;

    private final Traffic traffic;
    private final ShutdownSettings settings;
    private volatile boolean running;

    Drain(Traffic traffic, ShutdownSettings settings) {
        this.traffic = traffic;
        this.settings = settings;
    }

    @Override
    public void start() {
        traffic.open();
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        traffic.startLeaving();
        try {
            Thread.sleep(settings.delay().toMillis());
            traffic.close();
            awaitAcceptedCalls();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void awaitAcceptedCalls() throws InterruptedException {
        LOG.info("Refusing new calls, and waiting for {} to finish", traffic.acceptedCalls());
        Deadline deadline = Deadline.after(settings.timeout());
        while (traffic.acceptedCalls() > 0) {
            if (deadline.expired()) {
                LOG.warn("{} calls did not finish within lcpa.shutdown.timeout", traffic.acceptedCalls());
                return;
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
