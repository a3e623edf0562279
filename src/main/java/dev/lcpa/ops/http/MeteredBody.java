package dev.lcpa.ops.http;

import dev.lcpa.ops.BodyTimeoutException;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.wire.Limit;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;

/** A body that is held to its limits of size, time and memory as it is read. */
final class MeteredBody extends ServletInputStream {

    private final ServletInputStream body;
    private final Limits limits;
    private final RequestMemory memory;
    private long bytesRead;

    /** Only the time spent waiting for the sender, who is not to blame for a busy parser. */
    private long waitedNanos;

    MeteredBody(ServletInputStream body, Limits limits, RequestMemory memory) {
        this.body = body;
        this.limits = limits;
        this.memory = memory;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        long start = System.nanoTime();
        int count = body.read(buffer, offset, length);
        waitedNanos += System.nanoTime() - start;
        if (count > 0) {
            bytesRead += count;
            limits.enforce(Limit.BODY_SIZE, (double) bytesRead);
            memory.charge(count);
            if (waitedNanos > limits.bodyTimeout().toNanos()) {
                throw new BodyTimeoutException(limits.bodyTimeout());
            }
        }
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public boolean isFinished() {
        return body.isFinished();
    }

    @Override
    public boolean isReady() {
        return body.isReady();
    }

    @Override
    public void setReadListener(ReadListener listener) {
        body.setReadListener(listener);
    }
}
