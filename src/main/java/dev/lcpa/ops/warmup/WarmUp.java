package dev.lcpa.ops.warmup;

import dev.lcpa.ops.CallMetrics;
import dev.lcpa.ops.http.ApiKeys;
import dev.lcpa.solver.Deadline;
import java.io.IOException;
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
 * Calls the service over HTTP until its calls stop getting faster, so that the first real call is not a
 * hundred times slower than the rest. It ends before the public port opens, so no one sees its calls in the metrics.
 */
@Component
class WarmUp implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

    /** A solve's loops get hot within a few calls, and more would only keep the compiler from the HTTP path. */
    private static final int PASSES_ON_THE_REAL_LINK = 3;

    private final ApplicationContext context;
    private final WarmUpSettings settings;

    private final ApiKeys keys;
    private final CallMetrics metrics;
    private volatile boolean done;

    WarmUp(ApplicationContext context, WarmUpSettings settings, ApiKeys keys, CallMetrics metrics) {
        this.context = context;
        this.settings = settings;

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
        Deadline deadline = Deadline.after(settings.duration());
        SampleCalls samples = SampleCalls.drawnThrough(loopback);
        Plateau plateau = new Plateau();
        int calls = 0;
        // A SIGTERM during start-up arrives as an interrupt.
        for (int round = 0;
                !samples.plain().isEmpty()
                        && calls < settings.calls()
                        && !plateau.isReached()
                        && !deadline.expired()
                        && !Thread.currentThread().isInterrupted();
                round++) {
            // Code compiled without ever seeing a probe would be thrown away at the first one.
            loopback.get("/actuator/health/readiness");
            if (round < PASSES_ON_THE_REAL_LINK * samples.real().size()) {
                make(samples.real().get(round % samples.real().size()), loopback);
                calls++;
            }
            long start = System.nanoTime();
            for (SampleCalls.Call call : samples.plain()) {
                make(call, loopback);
            }
            plateau.add(System.nanoTime() - start);
            calls += samples.plain().size();
            // The first real call finds its meters missing, so that case is rehearsed too.
            metrics.reset();
        }
        return calls;
    }

    private static void make(SampleCalls.Call call, LoopbackConnector loopback) throws IOException {
        LoopbackConnector.Answer answer = loopback.post(call.path(), call.type(), call.body());
        if (!answer.isOk()) {
            throw new IOException("a sample cell was answered with " + answer.status());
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
