package dev.lcpa.api.http;

import dev.lcpa.solver.Deadline;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpOutputMessage;
import org.springframework.util.FastByteArrayOutputStream;

/**
 * Sends a small answer in one piece with its length, which spares it the extra packets of chunking. A large one is sent
 * as it is written, so that it is never in the heap twice, and within a time limit, since its request's memory is held
 * meanwhile.
 */
final class AnswerStream extends OutputStream {

    private static final int LARGEST_PIECE = 128 << 10;

    private final HttpOutputMessage message;
    private final Duration timeout;
    private final FastByteArrayOutputStream piece = new FastByteArrayOutputStream();

    /** Set once the answer has outgrown one piece. */
    private @Nullable Deadline deadline;

    AnswerStream(HttpOutputMessage message, Duration timeout) {
        this.message = message;
        this.timeout = timeout;
    }

    @Override
    public void write(int oneByte) throws IOException {
        piece.write(oneByte);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        piece.write(bytes, offset, length);
        if (piece.size() > LARGEST_PIECE) {
            if (deadline == null) {
                deadline = Deadline.after(timeout);
            } else if (deadline.expired()) {
                throw new IOException("The caller takes the answer too slowly");
            }
            sendPiece();
        }
    }

    /** Call it only when the whole answer has been written. */
    void finish() throws IOException {
        if (deadline == null) {
            message.getHeaders().setContentLength(piece.size());
        }
        sendPiece();
    }

    private void sendPiece() throws IOException {
        piece.writeTo(message.getBody());
        piece.reset();
    }
}
