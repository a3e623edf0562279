package dev.lcpa.api.http;

import dev.lcpa.ops.OverloadedException;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.Violations;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Turns every failure into a {@link ProblemDetail}. */
@RestControllerAdvice
class ProblemAdvice {

    /** Permits and memory come free within a time limit, and most of those are short. */
    private static final String RETRY_AFTER_SECONDS = "1";

    /** RFC 6750 §3 wants at least one parameter after the scheme. */
    private static final String CHALLENGE = "Bearer realm=\"lcpa\"";

    private final Refusals refusals;

    ProblemAdvice(Refusals refusals) {
        this.refusals = refusals;
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> overloaded(OverloadedException overloaded) {
        return answer(refusals.of(overloaded), header(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS));
    }

    @ExceptionHandler(AuthenticationException.class)
    ResponseEntity<ProblemDetail> noKey(HttpServletRequest request) {
        // RFC 6750 §3.1: only a request that offered a token is told of an error.
        boolean offered =
                String.valueOf(request.getHeader(HttpHeaders.AUTHORIZATION)).matches("(?i)Bearer +\\S.*");
        ProblemDetail problem = offered
                ? Problems.of(
                        HttpStatus.UNAUTHORIZED,
                        "unauthorized",
                        "The key in the header 'Authorization: Bearer <key>' is not one of this service's keys. Check that it is whole, and has not been rotated out.")
                : Problems.of(HttpStatus.UNAUTHORIZED);
        return answer(
                refusals.counted(problem),
                header(HttpHeaders.WWW_AUTHENTICATE, CHALLENGE + (offered ? ", error=\"invalid_token\"" : "")));
    }

    @ExceptionHandler(CompressedBodyException.class)
    ResponseEntity<ProblemDetail> compressed() {
        String detail =
                "The body is compressed, and this service reads no Content-Encoding. Send it uncompressed; CBOR with typed arrays is the compact form.";
        return answer(
                refusals.counted(Problems.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "unsupported-media-type", detail)),
                header(HttpHeaders.ACCEPT_ENCODING, "identity"));
    }

    @ExceptionHandler(HttpMessageNotReadableException.class)
    @Nullable
    ResponseEntity<ProblemDetail> noBody(HttpServletRequest request, HttpServletResponse response) {
        return other(new InvalidRequestException("", "is empty, or did not arrive whole"), request, response);
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> badParameter(MethodArgumentTypeMismatchException mismatch) {
        String value = Violations.quote(String.valueOf(mismatch.getValue()));
        return answer(
                refusals.of(new InvalidRequestException("/" + mismatch.getName(), "cannot be " + value)),
                HttpHeaders.EMPTY);
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> wrongContentType(HttpMediaTypeNotSupportedException unsupported) {
        String others = unsupported.getSupportedMediaTypes().stream()
                .filter(type -> !type.equals(MediaType.APPLICATION_JSON))
                .map(type -> " This route also reads " + type + ".")
                .sorted()
                .collect(Collectors.joining());
        String cause = MediaType.APPLICATION_FORM_URLENCODED.isCompatibleWith(unsupported.getContentType())
                ? "The body was sent as a form, which is curl's default."
                : "The body's type is missing or not supported.";
        String detail = cause + " Set the header 'Content-Type: application/json'." + others;
        return answer(
                refusals.counted(Problems.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "unsupported-media-type", detail)),
                HttpHeaders.EMPTY);
    }

    @ExceptionHandler
    @Nullable
    ResponseEntity<ProblemDetail> other(Exception failure, HttpServletRequest request, HttpServletResponse response) {
        if (response.isCommitted()) {
            // The connection failed, and Tomcat has taken the answer over.
            return null;
        }
        if (failure instanceof ErrorResponse refusal && refusal.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(refusal.getStatusCode().value());
            ProblemDetail problem = status == HttpStatus.NOT_FOUND
                    ? notFound(request.getRequestURI())
                    : Problems.of(
                            status,
                            Problems.codeOf(status),
                            String.valueOf(refusal.getBody().getDetail()));
            return answer(refusals.counted(problem), refusal.getHeaders());
        }
        return answer(refusals.of(failure), HttpHeaders.EMPTY);
    }

    private static ProblemDetail notFound(String path) {
        return path.endsWith("/")
                ? Problems.of(
                        HttpStatus.NOT_FOUND,
                        "not-found",
                        "No route ends in a slash, so remove the last one. The routes are listed at /swagger-ui.")
                : Problems.of(HttpStatus.NOT_FOUND);
    }

    private static HttpHeaders header(String name, String value) {
        HttpHeaders headers = new HttpHeaders();
        headers.set(name, value);
        return headers;
    }

    private static ResponseEntity<ProblemDetail> answer(ProblemDetail problem, HttpHeaders headers) {
        return ResponseEntity.status(problem.getStatus())
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}
