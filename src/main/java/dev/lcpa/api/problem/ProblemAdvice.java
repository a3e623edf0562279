package dev.lcpa.api.problem;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.ops.LimitExceededException;
import java.util.Locale;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Turns every failure into a {@link Problem}. */
@RestControllerAdvice
class ProblemAdvice {

    private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);

    @ExceptionHandler
    ResponseEntity<Problem> invalid(InvalidRequestException invalid) {
        return answer(Problem.of(invalid), HttpHeaders.EMPTY);
    }

    @ExceptionHandler
    ResponseEntity<Problem> tooLarge(LimitExceededException exceeded) {
        return answer(Problem.of(exceeded), HttpHeaders.EMPTY);
    }

    @ExceptionHandler
    ResponseEntity<Problem> noAnswer(NoAnswerException noAnswer) {
        return answer(Problem.of(noAnswer), HttpHeaders.EMPTY);
    }

    @ExceptionHandler(HttpMessageNotReadableException.class)
    ResponseEntity<Problem> noBody() {
        return invalid(new InvalidRequestException("", "is empty, or did not arrive whole"));
    }

    @ExceptionHandler
    ResponseEntity<Problem> badParameter(MethodArgumentTypeMismatchException mismatch) {
        String value = Violations.quote(String.valueOf(mismatch.getValue()));
        return invalid(new InvalidRequestException("/" + mismatch.getName(), "cannot be " + value));
    }

    @ExceptionHandler
    ResponseEntity<Problem> wrongContentType(HttpMediaTypeNotSupportedException unsupported) {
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
                Problem.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "unsupported-media-type", detail), HttpHeaders.EMPTY);
    }

    @ExceptionHandler
    ResponseEntity<Problem> other(Exception failure) {
        if (failure instanceof ErrorResponse refusal && refusal.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(refusal.getStatusCode().value());
            String code = status.name().toLowerCase(Locale.ROOT).replace('_', '-');
            String detail = status == HttpStatus.NOT_FOUND
                    ? "There is nothing at this path. The routes are listed at /swagger-ui."
                    : String.valueOf(refusal.getBody().getDetail());
            return answer(Problem.of(status, code, detail), refusal.getHeaders());
        }
        LOG.error("A request failed", failure);
        String detail = "The service failed on this request. Its log has the cause.";
        return answer(Problem.of(HttpStatus.INTERNAL_SERVER_ERROR, "internal-error", detail), HttpHeaders.EMPTY);
    }

    private static ResponseEntity<Problem> answer(Problem problem, HttpHeaders headers) {
        return ResponseEntity.status(problem.status())
                .headers(headers)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}
