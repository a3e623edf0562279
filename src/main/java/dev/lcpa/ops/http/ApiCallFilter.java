package dev.lcpa.ops.http;

import dev.lcpa.ops.Limits;
import dev.lcpa.ops.OverloadedException;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.LimitExceededException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Accepts or refuses an API call before its body is read, and meters the body of one that it accepts. */
final class ApiCallFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    private final transient Traffic traffic;
    private final transient Limits limits;
    private final transient RequestMemory memory;
    private final transient HandlerExceptionResolver problems;

    ApiCallFilter(Traffic traffic, Limits limits, RequestMemory memory, HandlerExceptionResolver problems) {
        this.traffic = traffic;
        this.limits = limits;
        this.memory = memory;
        this.problems = problems;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            limits.enforce(Limit.BODY_SIZE, (double) request.getContentLengthLong());
            traffic.acceptCall();
        } catch (LimitExceededException | OverloadedException refusal) {
            problems.resolveException(request, response, null, refusal);
            return;
        }
        try (RequestMemory.Claim claim = memory.open()) {
            chain.doFilter(withBody(request, new MeteredBody(request.getInputStream(), limits, memory)), response);
        } finally {
            traffic.finishCall();
        }
    }

    private static HttpServletRequest withBody(HttpServletRequest request, ServletInputStream body) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public ServletInputStream getInputStream() {
                return body;
            }
        };
    }
}
