package dev.lcpa.ops.http;

import java.util.Objects;
import org.apache.coyote.Request;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.http.HttpHeaders;

/**
 * HTTP/2 that leaves a request with a body on HTTP/1.1 when it asks for an upgrade. Tomcat would buffer that body before
 * any key or limit is checked, and refuse one of over 4 kB.
 */
final class BodilessUpgrades extends Http2Protocol {

    @Override
    public boolean accept(Request request) {
        return request.getHeader(HttpHeaders.TRANSFER_ENCODING) == null
                && Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_LENGTH), "0")
                        .equals("0")
                && super.accept(request);
    }
}
