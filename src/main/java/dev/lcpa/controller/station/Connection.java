package dev.lcpa.controller.station;

import dev.lcpa.controller.output.Log;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Receives one WebSocket's frames, on the client's thread. */
final class Connection implements WebSocket.Listener {
    /** A report of 1,000 devices has about a quarter of this. */
    static final int MOST_CHARACTERS = 8 << 20;

    private final Consumer<Frames.Frame> receiver;
    private final CompletableFuture<String> ending = new CompletableFuture<>();
    private StringBuilder text = new StringBuilder();
    private boolean isHuge;

    Connection(Consumer<Frames.Frame> receiver) {
        this.receiver = receiver;
    }

    /** It completes with the reason once the connection is lost. */
    CompletableFuture<String> ending() {
        return ending;
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
        isHuge |= text.length() + part.length() > MOST_CHARACTERS;
        if (!isHuge) {
            text.append(part);
        }
        if (last) {
            receiver.accept(isHuge ? new Frames.Skipped("huge") : Frames.read(text.toString()));
            text = new StringBuilder();
            isHuge = false;
        }
        socket.request(1);
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket socket, ByteBuffer part, boolean last) {
        if (last) {
            receiver.accept(new Frames.Skipped("unknown"));
        }
        socket.request(1);
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
        ending.complete("it closed the connection");
        return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable failure) {
        ending.complete(Log.causeOf(failure));
    }
}
