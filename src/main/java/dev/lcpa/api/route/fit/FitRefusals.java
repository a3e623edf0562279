package dev.lcpa.api.route.fit;

import dev.lcpa.api.http.problem.Refusals;
import dev.lcpa.wire.InvalidRequestException;
import dev.lcpa.wire.Violation;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Adds to the refusal of a fit what its caller needs to go on. */
@RestControllerAdvice(assignableTypes = FitController.class)
@Order(Ordered.HIGHEST_PRECEDENCE)
class FitRefusals {

    private static final String FORM =
            ". Send {\"points\": [{\"samples\": 100, \"error\": 0.3}, ...]}, or post a table as text/csv, such as pandas' to_csv() writes";

    private final Refusals refusals;

    FitRefusals(Refusals refusals) {
        this.refusals = refusals;
    }

    @ExceptionHandler
    ResponseEntity<ProblemDetail> unreadableTable(TableRefusal refusal) {
        ProblemDetail problem = refusals.of(refusal.faults());
        Map<String, Object> evidence = new HashMap<>(Objects.requireNonNull(problem.getProperties()));
        evidence.put("columns", refusal.columns());
        if (!refusal.curves().isEmpty()) {
            evidence.put("curves", refusal.curves());
        }
        problem.setProperties(evidence);
        return answer(problem);
    }

    /** A list of records fails before any rule of the route sees it. */
    @ExceptionHandler
    ResponseEntity<ProblemDetail> invalid(InvalidRequestException invalid) {
        Violation first = invalid.violations().get(0);
        boolean isNoObject = first.pointer().isEmpty() && first.detail().startsWith("must be an object");
        return answer(refusals.of(isNoObject ? new InvalidRequestException("", first.detail() + FORM) : invalid));
    }

    private static ResponseEntity<ProblemDetail> answer(ProblemDetail problem) {
        return ResponseEntity.badRequest()
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }
}
