package dev.lcpa.ops;

import dev.lcpa.ops.OverloadedException.Shortage;
import dev.lcpa.solver.Deadline;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** One lane's right to compute, with a bounded queue before it. */
final class Slots {

    private final int count;
    private final int queueLength;
    private final AtomicInteger waiting = new AtomicInteger();

    /** Not fair: a strict order would put a thread switch between any two solves of a few microseconds. */
    private final Semaphore free;

    Slots(int count, int queueLength) {
        this.count = count;
        this.queueLength = queueLength;
        free = new Semaphore(count);
    }

    /** Takes a slot by the deadline, or throws {@link OverloadedException}. */
    void take(Deadline deadline) {
        if (free.tryAcquire()) {
            return;
        }
        try {
            if (waiting.incrementAndGet() > queueLength) {
                throw new OverloadedException(Shortage.QUEUE_FULL);
            }
            if (!free.tryAcquire(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
                throw new OverloadedException(Shortage.QUEUE_TIMEOUT);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new OverloadedException(Shortage.SHUTTING_DOWN);
        } finally {
            waiting.decrementAndGet();
        }
    }

    /** Takes a slot only if no call wants it. */
    boolean takeIfSpare() {
        return waiting.get() == 0 && free.tryAcquire();
    }

    void release() {
        free.release();
    }

    int count() {
        return count;
    }

    int busy() {
        return count - free.availablePermits();
    }

    int waiting() {
        return waiting.get();
    }
}
