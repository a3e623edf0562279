package dev.lcpa.ops;

import dev.lcpa.solver.Deadline;
import java.time.Duration;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The gate that all of a call's computing passes through, once. */
@Component
public class Admission {

    /** Runs the work on the calling thread, with a deadline that counts from now. */
    public <T> T run(Lane lane, Duration timeLimit, Function<Deadline, T> work) {
        return work.apply(Deadline.after(timeLimit));
    }
}
