package dev.lcpa.ops;

import dev.lcpa.ops.OverloadedException.Shortage;
import dev.lcpa.solver.Deadline;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One lane's semaphore, with a bounded queue before it. A call computes only while it holds a permit. */
final class Permits {

    private final int count;
    private final int queueLength;
    private final AtomicInteger waiting = new AtomicInteger();
    private final AtomicInteger lent = new AtomicInteger();
    private final AtomicInteger recalled = new AtomicInteger();

    /** Not fair: a strict order would put a thread switch between any two solves of a few microseconds. */
    private final Semaphore free;

    Permits(int count, int queueLength) {
        this.count = count;
        this.queueLength = queueLength;
        free = new Semaphore(count);
    }

    /** Takes a permit by the deadline, or throws {@link OverloadedException}. */
    void take(Deadline deadline) {
        if (free.tryAcquire()) {
            return;
        }
        try {
            if (waiting.incrementAndGet() > queueLength + lent.get()) {
                throw new OverloadedException(Shortage.QUEUE_FULL);
            }
            while (!free.tryAcquire(
                    deadline.within(HangUp.BETWEEN_LOOKS).remaining().toNanos(), TimeUnit.NANOSECONDS)) {
                if (deadline.expired()) {
                    throw new OverloadedException(Shortage.QUEUE_TIMEOUT);
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new OverloadedException(Shortage.SHUTTING_DOWN);
        } finally {
            waiting.decrementAndGet();
        }
    }

    /** Lends a permit only if no call wants it; otherwise null. */
    @Nullable
    Loan lendIfSpare() {
        return waiting.get() == 0 && free.tryAcquire() ? new Loan() : null;
    }

    /** A permit that must be given back as soon as a call waits for one. */
    final class Loan implements AutoCloseable {
        private boolean due;

        private Loan() {
            lent.incrementAndGet();
        }

        /** Each waiting call recalls one loan. */
        boolean isDue() {
            int others = recalled.get();
            due = due || (others < waiting.get() && recalled.compareAndSet(others, others + 1));
            return due;
        }

        /** Whether the borrower has been told so. */
        boolean wasRecalled() {
            return due;
        }

        @Override
        public void close() {
            release();
            lent.decrementAndGet();
            recalled.addAndGet(due ? -1 : 0);
        }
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
