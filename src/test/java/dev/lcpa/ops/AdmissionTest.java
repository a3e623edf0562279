package dev.lcpa.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import dev.lcpa.ops.OverloadedException.Shortage;
import dev.lcpa.solver.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AdmissionTest {

    private static final Duration AMPLE = Duration.ofMinutes(1);
    private static final double AMPLE_MS = 60_000;
    private static final int AN_HOUR_MS = 3_600_000;

    private final Admission admission = new Admission(
            new AdmissionSettings(1, 1, 2, 1),
            new Binder(new MapConfigurationPropertySource(Map.of("limits.max-time-limit-ms", AN_HOUR_MS)))
                    .bindOrCreate("limits", Limits.class));
    private final Permits quick = admission.permitsOf(Lane.QUICK);
    private final Permits slow = admission.permitsOf(Lane.LONG);

    @AutoClose("destroy")
    private final FanOut fanOut = new FanOut(admission);

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @Test
    void aFreePermitRunsTheWorkOnTheCallersThreadHoweverShortItsLimit() {
        Thread worker = admission.run(Lane.QUICK, 0.0, deadline -> Thread.currentThread());
        assertThat(worker).isSameAs(Thread.currentThread());
    }

    @Test
    void oneCallWaitsOnItsOwnTimeAndTheNextIsShed() throws Exception {
        quick.take(Deadline.after(AMPLE));
        Future<Duration> timeLeft = threads.submit(() -> admission.run(Lane.QUICK, AMPLE_MS, Deadline::remaining));
        await().atMost(AMPLE).until(() -> quick.waiting() == 1);
        Deadline setWhileItWaited = Deadline.after(AMPLE);

        assertRefused(AMPLE_MS, Shortage.QUEUE_FULL);
        Duration ceiling = setWhileItWaited.remaining();
        quick.release();
        assertThat(timeLeft.get()).isLessThan(ceiling);
        assertThat(quick.waiting()).isZero();
    }

    @Test
    void aCallWhoseTimeRunsOutInTheQueueIsShed() {
        quick.take(Deadline.after(AMPLE));
        assertRefused(5, Shortage.QUEUE_TIMEOUT);
        assertThat(quick.waiting()).isZero();
    }

    @Test
    void failedWorkGivesItsPermitBack() {
        assertThatIllegalStateException()
                .isThrownBy(() -> admission.run(Lane.QUICK, AMPLE_MS, deadline -> {
                    throw new IllegalStateException();
                }));
        assertThat(quick.busy()).isZero();
    }

    @Test
    void aFanOutUsesTheIdlePermitsAndKeepsTheOrder() {
        Phaser pairs = new Phaser(2);
        List<Integer> squares = admission.run(
                Lane.LONG,
                AMPLE_MS,
                deadline -> fanOut.map(List.of(1, 2, 3, 4), deadline, (item, own) -> {
                    pairs.arriveAndAwaitAdvance();
                    return item * item;
                }));
        assertThat(squares).containsExactly(1, 4, 9, 16);
        assertThat(slow.busy()).isZero();
    }

    @Test
    void aFanOutGivesABorrowedPermitBackInTheMiddleOfAnItemAndRunsThatAgain() throws Exception {
        AtomicInteger started = new AtomicInteger();
        CompletableFuture<String> otherCall = new CompletableFuture<>();
        Future<List<String>> results = threads.submit(() -> admission.run(
                Lane.LONG,
                AMPLE_MS,
                deadline -> fanOut.map(List.of(1, 2), deadline, (item, own) -> {
                    started.incrementAndGet();
                    await().pollInSameThread().atMost(AMPLE).until(() -> own.expired() || otherCall.isDone());
                    return otherCall.getNow("cut short");
                })));
        await().atMost(AMPLE).until(() -> started.get() == 2);
        admission.run(Lane.LONG, AMPLE_MS, deadline -> otherCall.complete("whole"));
        assertThat(results.get()).containsExactly("whole", "whole");
        assertThat(started).hasValue(3);
        assertThat(slow.busy()).isZero();
    }

    @Test
    void aCallerThatHasLeftGivesUpItsPlaceInTheQueue() {
        quick.take(Deadline.after(AMPLE));
        try (HangUp left = HangUp.watch(() -> true)) {
            assertRefused(AN_HOUR_MS, Shortage.QUEUE_TIMEOUT);
        }
    }

    private void assertRefused(double timeLimitMs, Shortage shortage) {
        assertThatExceptionOfType(OverloadedException.class)
                .isThrownBy(() -> admission.run(Lane.QUICK, timeLimitMs, Deadline::remaining))
                .returns(shortage, OverloadedException::shortage);
    }
}
