package dev.lcpa.ops.warmup;

import dev.lcpa.ops.Limits;
import dev.lcpa.ops.access.ApiKeys;
import dev.lcpa.ops.metrics.CallMetrics;
import dev.lcpa.solver.Deadline;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.LifecycleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/**
 * Calls the service over HTTP until the JIT has compiled the allocation path, so that the first real call is not a
 * hundred times slower than the rest. It ends before the public port opens, so no one sees its calls in the metrics.
 */
@Component
class WarmUp implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    private static final int SMALL_USERS = 4;
    private static final int LARGE_USERS = 100;
    private static final int CELLS_OF_EACH_SIZE = 8;

    /** The HTTP path needs many calls to get hot; the loops over a large matrix need few. */
    private static final int SMALL_CALLS_PER_LARGE = 16;

    private final ApplicationContext context;
    private final WarmUpSettings settings;
    private final Limits limits;
    private final ApiKeys keys;
    private final CallMetrics metrics;
    private volatile boolean done;

    WarmUp(ApplicationContext context, WarmUpSettings settings, Limits limits, ApiKeys keys, CallMetrics metrics) {
        this.context = context;
        this.settings = settings;
        this.limits = limits;
        this.keys = keys;
        this.metrics = metrics;
    }

    @Override
    public int getPhase() {
        return WebServerApplicationContext.START_STOP_LIFECYCLE_PHASE - 1;
    }

    @Override
    public void start() {
        if (!settings.duration().isZero()
                && context instanceof WebServerApplicationContext web
                && web.getWebServer() instanceof TomcatWebServer server) {
            String basePath = context.getEnvironment().getProperty("server.servlet.context-path", "");
            try (LoopbackConnector loopback = new LoopbackConnector(
                    server.getTomcat().getService(), StringUtils.trimTrailingCharacter(basePath, '/'), keys.any())) {
                LOG.info("Warmed up with {} calls", callThrough(loopback));
            } catch (IOException | LifecycleException failure) {
                LOG.warn("The warm-up ended early, so the first calls will be slow: {}", failure.getMessage());
            }
            metrics.reset();
        }
        done = true;
    }

    private int callThrough(LoopbackConnector loopback) throws IOException {
        List<byte[]> small = cellsOf(SMALL_USERS);
        List<byte[]> large = cellsOf(LARGE_USERS);
        Deadline deadline = Deadline.after(settings.duration());
        int calls = 0;
        // A SIGTERM during start-up arrives as an interrupt.
        for (int round = 0;
                calls < settings.calls()
                        && !deadline.expired()
                        && !Thread.currentThread().isInterrupted();
                round++) {
            // Code compiled without ever seeing a probe would be thrown away at the first one.
            loopback.get("/actuator/health/readiness");
            allocate(loopback, large.get(round % large.size()));
            for (int i = 0; i < SMALL_CALLS_PER_LARGE; i++) {
                allocate(loopback, small.get(i % small.size()));
            }
            calls += 1 + SMALL_CALLS_PER_LARGE;
            // The first real call finds its meters missing, so that case is rehearsed too.
            metrics.reset();
        }
        return calls;
    }

    private List<byte[]> cellsOf(int users) {
        SampleCells cells = new SampleCells();
        int allowed = Math.max(2, Math.min(users, Math.min(limits.users(), limits.usersWithInterference())));
        return Stream.generate(() -> cells.next(allowed))
                .limit(CELLS_OF_EACH_SIZE)
                .toList();
    }

    private static void allocate(LoopbackConnector loopback, byte[] cell) throws IOException {
        int status = loopback.post("/api/v1/allocations", cell);
        if (status != HttpURLConnection.HTTP_OK) {
            throw new IOException("a sample cell was answered with " + status);
        }
    }

    @Override
    public void stop() {
        // Compiled code stays compiled.
    }

    @Override
    public boolean isRunning() {
        return done;
    }
}
