package dev.lcpa.api.http.problem;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.ops.BodyTimeoutException;
import dev.lcpa.ops.LimitExceededException;
import dev.lcpa.ops.OverloadedException;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;

@Schema(description = "Why a request was refused (RFC 9457).")
public record Problem(
        @Schema(description = "The kind of cause; stable.", example = "urn:lcpa:problem:invalid-request")
        String type,

        @Schema(description = "The kind of cause, in words.")
        String title,

        @Schema(description = "The HTTP status.") int status,

        @Schema(description = "The cause and the likely fix.")
        String detail,

        @Schema(description = "With 400: every bad value, up to 200.") @Nullable
        List<Violation> errors,

        @Schema(hidden = true) @JsonAnyGetter Map<String, Object> evidence) {

    private static final String TYPE_PREFIX = "urn:lcpa:problem:";

    /** The code is in kebab case, and gives both the type and the title. */
    public static Problem of(HttpStatus status, String code, String detail) {
        return of(status, code, detail, null, Map.of());
    }

    public static Problem of(InvalidRequestException invalid) {
        return of(HttpStatus.BAD_REQUEST, "invalid-request", invalid.getMessage(), invalid.violations(), Map.of());
    }

    public static Problem of(LimitExceededException exceeded) {
        Map<String, Object> evidence = Map.of("limit", exceeded.limit(), "setting", exceeded.setting());
        return of(HttpStatus.CONTENT_TOO_LARGE, "limit-exceeded", exceeded.getMessage(), null, evidence);
    }

    public static Problem of(NoAnswerException noAnswer) {
        return of(HttpStatus.UNPROCESSABLE_CONTENT, noAnswer.code(), noAnswer.getMessage(), null, noAnswer.evidence());
    }

    static Problem of(OverloadedException overloaded) {
        return of(
                HttpStatus.SERVICE_UNAVAILABLE, overloaded.shortage().code(), overloaded.getMessage(), null, Map.of());
    }

    static Problem of(BodyTimeoutException slow) {
        return of(HttpStatus.REQUEST_TIMEOUT, codeOf(HttpStatus.REQUEST_TIMEOUT), slow.getMessage(), null, Map.of());
    }

    /** Where the status is all that is known. */
    static Problem of(HttpStatus status) {
        String detail = switch (status) {
            case BAD_REQUEST ->
                "The request is not well-formed HTTP. Check its path, its headers and their size, and that the body has the length or the chunks that it declares.";
            case UNAUTHORIZED ->
                "This service needs a key, and the request has no valid one. Set the header 'Authorization: Bearer <key>'.";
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

    private static Problem of(
            HttpStatus status,
            String code,
            @Nullable String detail,
            @Nullable List<Violation> errors,
            Map<String, Object> evidence) {
        String title = StringUtils.capitalize(code.replace('-', ' '));
        return new Problem(
                TYPE_PREFIX + code, title, status.value(), detail == null ? title : detail, errors, evidence);
    }

    /** The last part of the type. */
    public String code() {
        return type.substring(TYPE_PREFIX.length());
    }
}
