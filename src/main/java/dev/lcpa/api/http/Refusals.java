package dev.lcpa.api.http;

import dev.lcpa.ops.CallMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;

/** Says which {@link ProblemDetail} a failure is, and counts it. */
@Component
public class Refusals {

    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);

    private final CallMetrics metrics;

    Refusals(CallMetrics metrics) {
        this.metrics = metrics;
    }

    /** A failure that is not one of the service's refusals is its own fault: it is logged, and becomes a 500. */
    public ProblemDetail of(Exception failure) {
        ProblemDetail problem = Problems.ofRefusal(failure);
        if (problem == null) {
            LOG.error("A request failed", LoggedFailure.of(failure));
            problem = Problems.of(HttpStatus.INTERNAL_SERVER_ERROR);
        }
        return counted(problem);
    }

    ProblemDetail counted(ProblemDetail problem) {
        metrics.refused(problem.getStatus(), Problems.codeOf(problem));
        return problem;
    }
}
