package dev.lcpa.ops;

import dev.lcpa.solver.Deadline;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.slf4j.MDC;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Spreads one long call's items over the cores. The call keeps its own permit throughout. Each further thread borrows a
 * spare permit. When another call waits for it, the borrower's item is cancelled, and starts again later.
 */
@Component
public class FanOut implements DisposableBean {

    private static final long RETRY_NANOS = 1_000_000;

    private final Permits permits;

    /** Bounded by the permits, since only a permit's holder starts a thread. */
    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("fan-out-"));

    FanOut(Admission admission) {
        permits = admission.permitsOf(Lane.LONG);
    }

    /** The results in the order of the items. Call it inside work that was admitted to the long lane. */
    public <T, R> List<R> map(List<T> items, Deadline deadline, BiFunction<T, Deadline, R> work) {
        Job<T, R> job = new Job<>(items, deadline, work);
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        workers.add(start(job::runInOwnPermit));
        for (int i = 1; i < Math.min(permits.count(), items.size()); i++) {
            workers.add(start(job::runInSparePermits));
        }
        CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new)).join();
        // A borrower may have put its item back after the others had finished.
        job.runInOwnPermit();
        // A refused claim no longer covers the results so far, so they are dropped.
        RequestMemory.requireNoRefusal();
        return job.results();
    }

    /** The worker acts for the call: it logs under its request id, and charges to its memory. */
    private CompletableFuture<Void> start(Runnable worker) {
        Map<String, String> logContext = MDC.getCopyOfContextMap();
        Runnable charging = RequestMemory.sharingTheClaim(worker);
        return CompletableFuture.runAsync(
                () -> {
                    MDC.setContextMap(logContext);
                    charging.run();
                },
                threads);
    }

    @Override
    public void destroy() {
        threads.shutdown();
    }

    private final class Job<T, R> {

        private final List<T> items;
        private final Deadline deadline;
        private final BiFunction<T, Deadline, R> work;
        private final AtomicReferenceArray<R> results;
        private final Deque<Integer> left = new ConcurrentLinkedDeque<>();

        Job(List<T> items, Deadline deadline, BiFunction<T, Deadline, R> work) {
            this.items = items;
            this.deadline = deadline;
            this.work = work;
            results = new AtomicReferenceArray<>(items.size());
            IntStream.range(0, items.size()).forEach(left::add);
        }

        void runInOwnPermit() {
            for (Integer index = left.poll(); index != null; index = left.poll()) {
                results.set(index, work.apply(items.get(index), deadline));
            }
        }

        void runInSparePermits() {
            while (!left.isEmpty()) {
                try (Permits.Loan loan = permits.lendIfSpare()) {
                    Integer index = loan == null ? null : left.poll();
                    if (loan != null && index != null) {
                        runOnLoan(index, loan);
                    } else {
                        LockSupport.parkNanos(RETRY_NANOS);
                    }
                }
            }
        }

        private void runOnLoan(int index, Permits.Loan loan) {
            R result = work.apply(items.get(index), deadline.orWhen(loan::isDue));
            if (loan.wasRecalled()) {
                left.addFirst(index);
            } else {
                results.set(index, result);
            }
        }

        List<R> results() {
            return IntStream.range(0, items.size()).mapToObj(results::get).toList();
        }
    }
}
