package dev.lcpa.ops.http;

import dev.lcpa.solver.Deadline;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.coyote.ActionCode;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/**
 * The rest of a body whose request was answered early. Most clients read no answer until they have sent it all, and
 * closing on them would turn a clear refusal into a reset. Tomcat's own discarding is bounded in bytes and not in time,
 * so a slow sender could keep its thread for ever.
 */
final class UnreadBody implements ApplicationBufferHandler {

    private final Request request;
    private final Response response;
    private ByteBuffer discarded = ByteBuffer.allocate(0);

    UnreadBody(Request request, Response response) {
        this.request = request;
        this.response = response;
    }

    static boolean isLeftIn(Request request) {
        boolean hasBody = request.getContentLengthLong() > 0
                || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null
                || Http2Call.isOne(request);
        return hasBody && !request.isFinished();
    }

    /** Sends the answer, then reads to the body's end, or gives up the connection. */
    void discardWithin(Duration timeout) {
        if (response.getStatus() == HttpStatus.REQUEST_TIMEOUT.value() || !reachesEnd(Deadline.after(timeout))) {
            abandon();
        }
    }

    /** Closes the connection once the answer is out. */
    void abandon() {
        request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
    }

    private boolean reachesEnd(Deadline deadline) {
        try {
            response.finishResponse();
            // Beneath the servlet's stream, which closes with the answer.
            while (request.getCoyoteRequest().doRead(this) >= 0) {
                if (deadline.expired()) {
                    return false;
                }
            }
            return true;
        } catch (IOException callerLeft) {
            return false;
        }
    }

    @Override
    public void setByteBuffer(ByteBuffer buffer) {
        discarded = buffer;
    }

    @Override
    public ByteBuffer getByteBuffer() {
        return discarded;
    }

    @Override
    public void expand(int size) {
        // Tomcat lends its own buffer for each read, so there is none to expand.
    }
}
