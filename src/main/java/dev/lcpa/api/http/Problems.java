package dev.lcpa.api.http;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.ops.BodyTimeoutException;
import dev.lcpa.ops.OverloadedException;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.LimitExceededException;
import dev.lcpa.wire.ProblemBody;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;

/** The service's refusals as RFC 9457 problems. */
public final class Problems {

    private Problems() {}

    /** The code is in kebab case, and gives both the type and the title. */
    public static ProblemDetail of(HttpStatus status, String code, String detail) {
        return of(status, code, detail, Map.of());
    }

    /** Null for a failure that is not one of the service's refusals. */
    static @Nullable ProblemDetail ofRefusal(Exception failure) {
        String detail = failure.getMessage();
        if (failure instanceof InvalidRequestException invalid) {
            return of(HttpStatus.BAD_REQUEST, "invalid-request", detail, invalid.evidence());
        }
        if (failure instanceof LimitExceededException exceeded) {
            Map<String, Object> evidence = Map.of("limit", exceeded.limit(), "setting", exceeded.setting());
            return of(HttpStatus.CONTENT_TOO_LARGE, "limit-exceeded", detail, evidence);
        }
        if (failure instanceof OverloadedException overloaded) {
            return of(HttpStatus.SERVICE_UNAVAILABLE, overloaded.shortage().code(), detail, Map.of());
        }
        if (failure instanceof BodyTimeoutException) {
            return of(HttpStatus.REQUEST_TIMEOUT, codeOf(HttpStatus.REQUEST_TIMEOUT), detail, Map.of());
        }
        return failure instanceof NoAnswerException noAnswer ? of(noAnswer) : null;
    }

    public static ProblemDetail of(NoAnswerException noAnswer) {
        return of(HttpStatus.UNPROCESSABLE_CONTENT, noAnswer.code(), noAnswer.getMessage(), noAnswer.evidence());
    }

    /** Where the status is all that is known. */
    static ProblemDetail of(HttpStatus status) {
        String detail = switch (status) {
            case BAD_REQUEST ->
                "The request is not well-formed HTTP. Check its path, its headers and their size, and that the body has the length or the chunks that it declares.";
            case UNAUTHORIZED ->
                "This service needs a key, and the request has none. Set the header 'Authorization: Bearer <key>'.";
            case NOT_FOUND -> "There is nothing at this path. The routes are listed at /swagger-ui.";
            case REQUEST_TIMEOUT -> "The body stopped arriving. Send it without pauses, and check its Content-Length.";
            case INTERNAL_SERVER_ERROR ->
                "The service failed on this request. Its log has the cause, under the X-Request-Id of this answer.";
            default -> "The server does not support this request's method, headers or HTTP version.";
        };
        return of(status, codeOf(status), detail);
    }

    static String codeOf(HttpStatus status) {
        return status == HttpStatus.INTERNAL_SERVER_ERROR
                ? "internal-error"
                : status.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The last part of the type. */
    public static String codeOf(ProblemDetail problem) {
        return String.valueOf(problem.getType()).substring(ProblemBody.TYPE_PREFIX.length());
    }

    private static ProblemDetail of(
            HttpStatus status, String code, @Nullable String detail, Map<String, Object> evidence) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, detail);
        problem.setType(URI.create(ProblemBody.TYPE_PREFIX + code));
        problem.setTitle(ProblemBody.titleOf(code));
        problem.setProperties(evidence);
        return problem;
    }
}
