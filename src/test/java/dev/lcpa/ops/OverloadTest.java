package dev.lcpa.ops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import dev.lcpa.api.LargeRequests;
import dev.lcpa.solver.Deadline;
import dev.lcpa.wire.LimitExceededException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.node.ObjectNode;

/** The test's own thread holds what a call would need, so nothing here depends on timing. */
class OverloadTest extends GuardedService {

    private static final ObjectNode CELL = example("paper-four-users");
    private static final double AMPLE_MS = 60_000;

    @Autowired
    private Admission admission;

    @Autowired
    private RequestMemory memory;

    @Test
    void aFullLongLaneShedsLongJobsAndNothingElse() {
        admission.run(Lane.LONG, AMPLE_MS, deadline -> {
            assertShed("queue-full", post("allocations", edited(CELL, "/solver", "{\"name\": \"global\"}")));
            assertShed("queue-full", post("allocations/batch", example("batch-of-two-cells")));
            assertShed("queue-full", post("comparisons", CELL));
            assertShed("queue-full", post("allocations", JSON.readTree(LargeRequests.withVectors(514))));
            ok(post("allocations", CELL));
            assertThat(metrics()).contains("lcpa_slots_busy{lane=\"long\"} 1.0");
            return ok(get("/actuator/health/readiness"));
        });
        assertThat(metrics()).containsPattern("lcpa_refusals_total\\{cause=\"queue-full\",status=\"503\"} [1-9]");
    }

    @Test
    void waitingCountsTowardTheTimeLimit() {
        ObjectNode hurried = edited(CELL, "/solver", "{\"timeLimitMs\": 20}");
        assertShed("queue-timeout", admission.run(Lane.QUICK, AMPLE_MS, deadline -> post("allocations", hurried)));
    }

    @Test
    void fullMemoryShedsLargeRequestsAndStillServesSmallOnes() {
        ObjectNode large = (ObjectNode) JSON.readTree(LargeRequests.withDirectGains(2000, "{}"));
        await().atMost(Duration.ofMinutes(1)).until(() -> memory.usedBytes() == 0);
        try (RequestMemory.Claim claim = memory.open()) {
            memory.charge(4 << 20);
            assertShed("memory-full", post("allocations", large));
            ok(post("allocations", CELL));
        }
        ok(post("allocations", large));
    }

    @Test
    void aRefusedClaimIsGivenUpAtOnceAndStaysRefused() {
        await().atMost(Duration.ofMinutes(1)).until(() -> memory.usedBytes() == 0);
        try (RequestMemory.Claim claim = memory.open()) {
            memory.charge(3 << 20);
            assertThatExceptionOfType(LimitExceededException.class).isThrownBy(() -> memory.charge(2 << 20));
            assertThat(memory.usedBytes()).isZero();
            assertThatExceptionOfType(LimitExceededException.class).isThrownBy(() -> memory.charge(1));
        }
    }

    @Test
    void whatABatchBuildsOnOtherThreadsCountsTowardItsMemory(@Autowired FanOut fanOut) {
        try (RequestMemory.Claim claim = memory.open()) {
            assertThatExceptionOfType(LimitExceededException.class)
                    .isThrownBy(() -> fanOut.map(
                            List.of(3 << 20, 3 << 20),
                            Deadline.after(Duration.ofMinutes(1)),
                            (bytes, own) -> Optional.ofNullable(catchThrowable(() -> memory.charge(bytes)))));
        }
    }

    @Test
    void solvesAreCountedAndNoLabelHoldsACallersText() {
        ok(post(
                "allocations",
                edited(edited(CELL, "/tasks/0/id", "\"caller-text\""), "/solver", "{\"name\": \"equal\"}")));
        refused(400, post("allocations", edited(CELL, "/solver", "{\"name\": \"caller-text\"}")));
        refused(404, get("/api/v1/caller-text"));
        refused(404, get("/caller-text"));
        assertThat(metrics())
                .contains(
                        "lcpa_solve_users_sum{solver=\"equal\"} 4.0",
                        "lcpa_solve_worst_error_count{solver=\"equal\"} 1",
                        "cause=\"invalid-request\"")
                .doesNotContain("caller-text");
    }

    private String metrics() {
        return new String(get("/actuator/prometheus").body(), UTF_8);
    }

    private static void assertShed(String cause, HttpResponse<byte[]> response) {
        assertThat(refused(503, response).get("type").asString()).endsWith(cause);
        assertThat(response.headers().firstValue("Retry-After")).contains("1");
    }
}
