package dev.lcpa.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import dev.lcpa.ops.OverloadedException.Shortage;
import dev.lcpa.solver.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AdmissionTest {

    private static final Duration AMPLE = Duration.ofMinutes(1);

    private final Admission admission = new Admission(new AdmissionSettings(1, 1, 2, 1));
    private final Slots quick = admission.slotsOf(Lane.QUICK);
    private final Slots slow = admission.slotsOf(Lane.LONG);

    @AutoClose("destroy")
    private final FanOut fanOut = new FanOut(admission);

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @Test
    void aFreeSlotRunsTheWorkOnTheCallersThreadHoweverShortItsLimit() {
        Thread worker = admission.run(Lane.QUICK, Duration.ZERO, deadline -> Thread.currentThread());
        assertThat(worker).isSameAs(Thread.currentThread());
    }

    @Test
    void oneCallWaitsOnItsOwnTimeAndTheNextIsShed() throws Exception {
        quick.take(Deadline.after(AMPLE));
        Future<Duration> timeLeft = threads.submit(() -> admission.run(Lane.QUICK, AMPLE, Deadline::remaining));
        await().atMost(AMPLE).until(() -> quick.waiting() == 1);
        Deadline setWhileItWaited = Deadline.after(AMPLE);

        assertRefused(AMPLE, Shortage.QUEUE_FULL);
        Duration ceiling = setWhileItWaited.remaining();
        quick.release();
        assertThat(timeLeft.get()).isLessThan(ceiling);
        assertThat(quick.waiting()).isZero();
    }

    @Test
    void aCallWhoseTimeRunsOutInTheQueueIsShed() {
        quick.take(Deadline.after(AMPLE));
        assertRefused(Duration.ofMillis(5), Shortage.QUEUE_TIMEOUT);
        assertThat(quick.waiting()).isZero();
    }

    @Test
    void failedWorkGivesItsSlotBack() {
        assertThatIllegalStateException()
                .isThrownBy(() -> admission.run(Lane.QUICK, AMPLE, deadline -> {
                    throw new IllegalStateException();
                }));
        assertThat(quick.busy()).isZero();
    }

    @Test
    void aFanOutUsesTheIdleSlotsAndKeepsTheOrder() {
        Phaser pairs = new Phaser(2);
        List<Integer> squares = admission.run(
                Lane.LONG,
                AMPLE,
                deadline -> fanOut.map(List.of(1, 2, 3, 4), item -> {
                    pairs.arriveAndAwaitAdvance();
                    return item * item;
                }));
        assertThat(squares).containsExactly(1, 4, 9, 16);
        assertThat(slow.busy()).isZero();
    }

    @Test
    void aFanOutGivesABorrowedSlotToACallThatWaits() throws Exception {
        Semaphore firstTwo = new Semaphore(0);
        CompletableFuture<String> otherCall = new CompletableFuture<>();
        Future<List<String>> results = threads.submit(() -> admission.run(
                Lane.LONG,
                AMPLE,
                deadline -> fanOut.map(List.of(1, 2, 3, 4), item -> {
                    if (item > 2) {
                        return otherCall.join();
                    }
                    firstTwo.acquireUninterruptibly();
                    return "before";
                })));
        await().atMost(AMPLE).until(() -> firstTwo.getQueueLength() == 2);
        threads.submit(() -> admission.run(Lane.LONG, AMPLE, deadline -> otherCall.complete("after")));
        await().atMost(AMPLE).until(() -> slow.waiting() == 1);
        firstTwo.release(2);
        assertThat(results.get()).containsExactly("before", "before", "after", "after");
    }

    private void assertRefused(Duration timeLimit, Shortage shortage) {
        assertThatExceptionOfType(OverloadedException.class)
                .isThrownBy(() -> admission.run(Lane.QUICK, timeLimit, Deadline::remaining))
                .returns(shortage, OverloadedException::shortage);
    }
}
