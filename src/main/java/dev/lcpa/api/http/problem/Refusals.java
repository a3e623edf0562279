package dev.lcpa.api.http.problem;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.ops.BodyTimeoutException;
import dev.lcpa.ops.LimitExceededException;
import dev.lcpa.ops.OverloadedException;
import dev.lcpa.ops.metrics.CallMetrics;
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
        return counted(describe(failure));
    }

    ProblemDetail counted(ProblemDetail problem) {
        metrics.refused(problem.getStatus(), Problems.codeOf(problem));
        return problem;
    }

    private static ProblemDetail describe(Exception failure) {
        if (failure instanceof InvalidRequestException invalid) {
            return Problems.of(invalid);
        }
        if (failure instanceof LimitExceededException exceeded) {
            return Problems.of(exceeded);
        }
        if (failure instanceof NoAnswerException noAnswer) {
            return Problems.of(noAnswer);
        }
        if (failure instanceof OverloadedException overloaded) {
            return Problems.of(overloaded);
        }
        if (failure instanceof BodyTimeoutException slow) {
            return Problems.of(slow);
        }
        LOG.error("A request failed", LoggedFailure.of(failure));
        return Problems.of(HttpStatus.INTERNAL_SERVER_ERROR);
    }
}
