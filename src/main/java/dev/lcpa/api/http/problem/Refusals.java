package dev.lcpa.api.http.problem;

import dev.lcpa.cell.NoAnswerException;
import dev.lcpa.ops.BodyTimeoutException;
import dev.lcpa.ops.LimitExceededException;
import dev.lcpa.ops.OverloadedException;
import dev.lcpa.ops.metrics.CallMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Says which {@link Problem} a failure is, and counts it. */
@Component
public class Refusals {

    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);

    private final CallMetrics metrics;

    Refusals(CallMetrics metrics) {
        this.metrics = metrics;
    }

    /** A failure that is not one of the service's refusals is its own fault: it is logged, and becomes a 500. */
    public Problem of(Exception failure) {
        return counted(describe(failure));
    }

    Problem counted(Problem problem) {
        metrics.refused(problem.status(), problem.code());
        return problem;
    }

    private static Problem describe(Exception failure) {
        if (failure instanceof InvalidRequestException invalid) {
            return Problem.of(invalid);
        }
        if (failure instanceof LimitExceededException exceeded) {
            return Problem.of(exceeded);
        }
        if (failure instanceof NoAnswerException noAnswer) {
            return Problem.of(noAnswer);
        }
        if (failure instanceof OverloadedException overloaded) {
            return Problem.of(overloaded);
        }
        if (failure instanceof BodyTimeoutException slow) {
            return Problem.of(slow);
        }
        LOG.error("A request failed", LoggedFailure.of(failure));
        return Problem.of(HttpStatus.INTERNAL_SERVER_ERROR);
    }
}
