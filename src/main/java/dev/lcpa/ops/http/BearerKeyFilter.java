package dev.lcpa.ops.http;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Authenticates a request whose Authorization header holds one of the keys. It never touches the body. */
final class BearerKeyFilter implements Filter {

    /** Holds no key, so that no log of the security context can show one. */
    private static final Authentication KEY_HOLDER =
            new PreAuthenticatedAuthenticationToken("key-holder", null, List.of());

    private final ApiKeys keys;

    BearerKeyFilter(ApiKeys keys) {
        this.keys = keys;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (keys.accept(((HttpServletRequest) request).getHeader(HttpHeaders.AUTHORIZATION))) {
            SecurityContextHolder.setContext(new SecurityContextImpl(KEY_HOLDER));
        }
        chain.doFilter(request, response);
    }
}
