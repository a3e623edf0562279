package dev.lcpa.ops.http;

import org.apache.catalina.connector.Request;
import org.apache.coyote.ActionCode;

/**
 * A call in HTTP/1, which has its connection to itself. Tomcat does not say whether the caller has closed that. It only
 * says whether input is waiting, with or without a read of the socket:
 *
 * <pre>
 *                       after a read   in the buffer
 * open and silent       no             no
 * a pipelined request   yes            yes
 * closed                yes            no
 * </pre>
 */
record Http1Call(Request request) {

    /** False until the body has been read, since until then any input may be a part of it. */
    boolean isCancelled() {
        // A closed connection gives the same answer again.
        return request.isFinished() && hasInputAfterARead() && !hasInputInTheBuffer() && hasInputAfterARead();
    }

    private boolean hasInputAfterARead() {
        return hasInput(true);
    }

    private boolean hasInputInTheBuffer() {
        return hasInput(false);
    }

    private boolean hasInput(boolean readsTheSocket) {
        request.getCoyoteRequest().action(ActionCode.AVAILABLE, readsTheSocket);
        return request.getCoyoteRequest().getAvailable() > 0;
    }
}
