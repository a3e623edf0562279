package dev.lcpa.ops;

import dev.lcpa.api.HttpContract;
import java.net.http.HttpRequest;
import org.springframework.test.context.TestPropertySource;

/** The base of tests that share a second server: one with keys, and with limits that are quick to reach. */
@TestPropertySource(
        properties = {
            "lcpa.api-keys=old-key, " + GuardedService.KEY,
            "lcpa.limits.body-size=1MB",
            "lcpa.limits.body-timeout=5s",
            "lcpa.limits.request-memory=4MB",
            "lcpa.admission.quick-slots=1",
            "lcpa.admission.long-slots=1",
            "lcpa.admission.long-queue=0",
            "server.tomcat.connection-timeout=5s",
            "server.tomcat.threads.max=" + GuardedService.THREADS
        })
public abstract class GuardedService extends HttpContract {

    protected static final String KEY = "new-key";
    protected static final String AUTHORIZATION = "Authorization: Bearer " + KEY;
    protected static final String ALLOCATIONS = "/api/v1/allocations";
    protected static final int THREADS = 32;

    @Override
    protected HttpRequest.Builder request(String path) {
        return withNoKey(path).header("Authorization", "Bearer " + KEY);
    }

    protected HttpRequest.Builder withNoKey(String path) {
        return super.request(path);
    }
}
