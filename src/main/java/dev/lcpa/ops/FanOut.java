package dev.lcpa.ops;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slf4j.MDC;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * Spreads one long call's items over the cores. The call keeps its own slot throughout. Each further thread borrows a
 * spare slot for one item at a time, so a call that arrives meanwhile waits for one item at most.
 */
@Component
public class FanOut implements DisposableBean {

    private final Slots slots;

    /** Bounded by the slots, since only a slot's holder starts a thread. */
    private final ExecutorService threads = Executors.newCachedThreadPool(new CustomizableThreadFactory("fan-out-"));

    FanOut(Admission admission) {
        slots = admission.slotsOf(Lane.LONG);
    }

    /** The results in the order of the items. Call it inside work that was admitted to the long lane. */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        Job<T, R> job = new Job<>(items, work);
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        workers.add(start(job::runInOwnSlot));
        for (int i = 1; i < Math.min(slots.count(), items.size()); i++) {
            workers.add(start(job::runInSpareSlots));
        }
        CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new)).join();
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
        private final Function<T, R> work;
        private final AtomicReferenceArray<R> results;
        private final AtomicInteger next = new AtomicInteger();

        Job(List<T> items, Function<T, R> work) {
            this.items = items;
            this.work = work;
            results = new AtomicReferenceArray<>(items.size());
        }

        void runInOwnSlot() {
            while (hasItemsLeft()) {
                runNext();
            }
        }

        void runInSpareSlots() {
            while (hasItemsLeft() && slots.takeIfSpare()) {
                try {
                    runNext();
                } finally {
                    slots.release();
                }
            }
        }

        List<R> results() {
            return IntStream.range(0, items.size()).mapToObj(results::get).toList();
        }

        private boolean hasItemsLeft() {
            return next.get() < items.size();
        }

        private void runNext() {
            int index = next.getAndIncrement();
            if (index < items.size()) {
                results.set(index, work.apply(items.get(index)));
            }
        }
    }
}
