package dev.lcpa.controller.station;

import dev.lcpa.cell.Report;
import dev.lcpa.controller.output.Log;
import dev.lcpa.controller.output.Metrics;
import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.output.Warnings;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** OCUDU's gNB, over its remote-control WebSocket. One thread calls it, and sends one command at a time. */
public final class OcuduStation implements Station {
    private static final Duration FIRST_RETRY = Duration.ofMillis(250);
    private static final Duration LONGEST_RETRY = Duration.ofSeconds(4);

    /** For a connection, and for a write. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** A reply does not name its slice, so a late one could pass for the next. After this long it connects anew. */
    private static final Duration REPLY_PATIENCE = Duration.ofSeconds(10);

    /** A quiet station is pinged, since only a write shows that a connection is gone. */
    private static final Duration PING_AFTER = Duration.ofSeconds(10);

    /** With so many reports waiting, the socket is not read, so memory stays flat and none is lost. */
    private static final int MOST_WAITING = 256;

    /** The warning of an unreadable frame stands until so many reports in a row were read. */
    private static final int REPORTS_TO_FORGET = 60;

    private final URI address;
    private final boolean dryRun;
    private final Log log;
    private final Warnings warnings;
    private final Metrics metrics;
    private final HttpClient client = HttpClient.newHttpClient();
    private final BlockingQueue<Event> events = new ArrayBlockingQueue<>(MOST_WAITING);
    private final AtomicLong readableInARow = new AtomicLong();
    private volatile long lastSignNanos;
    private volatile boolean wasHeard;
    private CompletableFuture<String> ending = new CompletableFuture<>();
    private @Nullable WebSocket socket;
    private Duration retry = FIRST_RETRY;
    private long retryAtNanos = System.nanoTime();

    /** When the command that awaits its reply was sent. */
    private OptionalLong commandNanos = OptionalLong.empty();

    /** In a dry run it prints each command in place of sending it. */
    public OcuduStation(URI address, boolean dryRun, Outputs outputs) {
        this.address = address;
        this.dryRun = dryRun;
        log = outputs.log();
        warnings = outputs.warnings();
        metrics = outputs.metrics();
        metrics.skippedFrames.initLabelValues("unknown");
        metrics.skippedFrames.initLabelValues("malformed");
        metrics.skippedFrames.initLabelValues("huge");
    }

    @Override
    public @Nullable Event next(Duration patience) throws InterruptedException {
        if (dryRun && commandNanos.isPresent()) {
            commandNanos = OptionalLong.empty();
            return new Reply(true);
        }
        WebSocket open = socket;
        if (open != null && ending.isDone()) {
            drop(ending.join());
        } else if (open != null
                && events.isEmpty()
                && System.nanoTime() - commandNanos.orElse(System.nanoTime()) > REPLY_PATIENCE.toNanos()) {
            metrics.commands.labelValues("unanswered").inc();
            drop("a command got no reply");
        } else if (open != null && System.nanoTime() - lastSignNanos > PING_AFTER.toNanos()) {
            lastSignNanos = System.nanoTime();
            send(open.sendPing(ByteBuffer.allocate(0)));
        }
        if (socket == null && events.isEmpty() && System.nanoTime() - retryAtNanos >= 0 && connect()) {
            return new Connected();
        }
        Event event = events.poll(patience.toNanos(), TimeUnit.NANOSECONDS);
        commandNanos = event instanceof Reply ? OptionalLong.empty() : commandNanos;
        return event;
    }

    private boolean connect() throws InterruptedException {
        Connection connection = new Connection(this::receive);
        WebSocket opened;
        try {
            opened = client.newWebSocketBuilder()
                    .connectTimeout(PATIENCE)
                    .buildAsync(address, connection)
                    .get();
        } catch (ExecutionException failure) {
            drop(Log.causeOf(failure));
            return false;
        }
        socket = opened;
        ending = connection.ending();
        lastSignNanos = System.nanoTime();
        if (!send(opened.sendText(Frames.subscription(), true))) {
            return false;
        }
        log.say("connected to " + address);
        warnings.clear("not-connected");
        metrics.connected.set(1);
        return true;
    }

    private boolean send(CompletableFuture<WebSocket> sending) throws InterruptedException {
        try {
            sending.get(PATIENCE.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException | TimeoutException failure) {
            drop(Log.causeOf(failure));
            return false;
        }
    }

    /** The wait doubles until a connection has brought a report. */
    private void drop(String reason) {
        abort();
        retry = wasHeard ? FIRST_RETRY : retry;
        wasHeard = false;
        commandNanos = OptionalLong.empty();
        warnings.raise(
                "not-connected",
                "the station at %s is not connected: %s. It is tried again every few seconds."
                        .formatted(address, reason));
        retryAtNanos = System.nanoTime() + retry.toNanos();
        retry = Collections.min(List.of(retry.multipliedBy(2), LONGEST_RETRY));
    }

    private void receive(Frames.Frame frame) {
        lastSignNanos = System.nanoTime();
        if (frame instanceof Frames.Reports reports) {
            wasHeard = true;
            warnings.clear("no-reports");
            if (readableInARow.incrementAndGet() > REPORTS_TO_FORGET) {
                warnings.clear("unreadable-reports");
            }
            reports.cells().forEach(this::pass);
        } else if (frame instanceof Frames.Skipped skipped) {
            metrics.skippedFrames.labelValues(skipped.cause()).inc();
            if (!skipped.cause().equals("unknown")) {
                readableInARow.set(0);
                warnings.raise(
                        "unreadable-reports",
                        "the station sends frames that are malformed or huge, and their samples and time are not counted. Each device in a report needs its rnti and its ul_brate.");
            }
        } else if (frame instanceof Frames.Reply answer) {
            if (answer.command() == null || Frames.SET_QUOTA.equals(answer.command())) {
                passReply(answer.error());
            } else if (answer.error() != null && Frames.SUBSCRIBE.equals(answer.command())) {
                warnings.raise(
                        "no-reports",
                        "the station will send no reports: " + answer.error() + ". Set its metrics.enable_json.");
            }
        }
    }

    private void passReply(@Nullable String error) {
        metrics.commands.labelValues(error == null ? "confirmed" : "refused").inc();
        if (error == null) {
            warnings.clear("quota-refused");
        } else {
            warnings.raise("quota-refused", "the station refused a quota: " + error);
        }
        pass(new Reply(error == null));
    }

    private void pass(Event event) {
        try {
            events.put(event);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean hasReportWaiting() {
        return events.stream().anyMatch(Report.class::isInstance);
    }

    @Override
    public void wake() {
        if (events.isEmpty()) {
            events.offer(new Woken());
        }
    }

    @Override
    public boolean isConnected() {
        return socket != null && !ending.isDone();
    }

    @Override
    public boolean isDry() {
        return dryRun;
    }

    @Override
    public void setMinimum(SliceId slice, int percent) throws InterruptedException {
        String command = Frames.minimum(slice, percent);
        commandNanos = OptionalLong.of(System.nanoTime());
        if (dryRun) {
            log.say("would send " + command);
        } else if (socket != null) {
            send(socket.sendText(command, true));
        }
    }

    /** It says goodbye, so that the station logs no fault. */
    @Override
    public void close() {
        if (socket != null) {
            socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
                    .thenCompose(sent -> ending)
                    .exceptionally(Log::causeOf)
                    .completeOnTimeout("", 1, TimeUnit.SECONDS)
                    .join();
        }
        abort();
    }

    private void abort() {
        if (socket != null) {
            socket.abort();
            socket = null;
        }
        metrics.connected.set(0);
    }
}
