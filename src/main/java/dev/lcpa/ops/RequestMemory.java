package dev.lcpa.ops;

import dev.lcpa.ops.OverloadedException.Shortage;
import dev.lcpa.wire.Limit;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The heap that all requests in flight may hold together. A body can grow thirtyfold when it is parsed, so counting
 * bytes is not enough: whoever builds something of a request's size charges for it here first.
 */
@Component
public class RequestMemory implements MeterBinder {

    /** A claim grows in steps, so that a small request takes the lock once. */
    private static final long STEP_BYTES = 64 << 10;

    /** Claims up to this size may overdraw the limit by an eighth, so that large requests cannot crowd them out. */
    private static final long SMALL_CLAIM_BYTES = 1 << 20;

    private static final ThreadLocal<@Nullable Claim> CURRENT = new ThreadLocal<>();

    private final Limits limits;
    private final long limitBytes;
    private long usedBytes;

    RequestMemory(Limits limits) {
        this.limits = limits;
        limitBytes = limits.of(Limit.REQUEST_MEMORY);
    }

    /** Starts the claim of the request that this thread serves. */
    public Claim open() {
        Claim claim = new Claim();
        CURRENT.set(claim);
        return claim;
    }

    /**
     * Adds to the claim of the request that this thread serves, if any. Once a charge is refused, all later ones are.
     *
     * @throws LimitExceededException if the request would not fit even alone
     * @throws OverloadedException if it does not fit beside the others
     */
    public void charge(long bytes) {
        Claim claim = CURRENT.get();
        if (claim != null) {
            claim.add(bytes);
        }
    }

    /** Lets work on another thread charge to the claim of the request that this thread serves. */
    static Runnable sharingTheClaim(Runnable work) {
        Claim claim = CURRENT.get();
        return () -> {
            CURRENT.set(claim);
            try {
                work.run();
            } finally {
                CURRENT.remove();
            }
        };
    }

    /** Throws again if a charge to this thread's claim was refused, on whichever thread. */
    static void requireNoRefusal() {
        Claim claim = CURRENT.get();
        if (claim != null) {
            claim.add(0);
        }
    }

    private synchronized void grow(Claim claim) {
        long wanted = Math.min(claim.charged + STEP_BYTES, limitBytes);
        long ceiling = wanted <= SMALL_CLAIM_BYTES ? limitBytes + limitBytes / 8 : limitBytes;
        // A refused claim is given up in this same step, so of several large requests one always gets through.
        release(claim);
        limits.enforce(Limit.REQUEST_MEMORY, (double) claim.charged);
        if (claim.refused || usedBytes + wanted > ceiling) {
            claim.refused = true;
            throw new OverloadedException(Shortage.MEMORY_FULL);
        }
        claim.held = wanted;
        usedBytes += wanted;
    }

    private synchronized void release(Claim claim) {
        usedBytes -= claim.held;
        claim.held = 0;
    }

    synchronized long usedBytes() {
        return usedBytes;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("lcpa.request.memory.used", this::usedBytes)
                .description("Heap claimed by the requests in flight")
                .baseUnit("bytes")
                .register(registry);
        Gauge.builder("lcpa.request.memory.limit", () -> limitBytes)
                .description("Heap that the requests in flight may claim")
                .baseUnit("bytes")
                .register(registry);
    }

    /** One request's share. Closing it gives the share back. */
    public final class Claim implements AutoCloseable {

        private long charged;
        private long held;
        private boolean refused;

        private Claim() {}

        private synchronized void add(long bytes) {
            charged += bytes;
            if (charged > held) {
                grow(this);
            }
        }

        @Override
        public void close() {
            CURRENT.remove();
            release(this);
        }
    }
}
