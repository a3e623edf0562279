package dev.lcpa.controller.output;

import java.io.PrintStream;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Writes lines on a thread of its own, so that a stream which nobody reads holds up nothing. It then drops lines. */
public final class Outlet implements Consumer<String> {

    private static final int MOST_WAITING = 1000;

    private final PrintStream stream;
    private final AtomicLong dropped = new AtomicLong();
    private final ThreadPoolExecutor writer;

    public Outlet(PrintStream stream) {
        this.stream = stream;
        writer = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(MOST_WAITING),
                (line, full) -> dropped.incrementAndGet());
    }

    @Override
    public void accept(String line) {
        writer.execute(() -> {
            long lost = dropped.getAndSet(0);
            if (lost > 0) {
                stream.println(lost + " lines were dropped, since this output was read too slowly");
            }
            stream.println(line);
        });
    }

    /** Waits up to a second for the last lines. */
    public void drain() throws InterruptedException {
        writer.shutdown();
        writer.awaitTermination(1, TimeUnit.SECONDS);
    }
}
