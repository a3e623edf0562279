package dev.lcpa.api.route.allocation;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.http.Refusals;
import dev.lcpa.api.route.allocation.BatchAnswer.Result;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.FanOut;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.Limits;
import dev.lcpa.ops.OverloadedException;
import dev.lcpa.ops.OverloadedException.Shortage;
import dev.lcpa.solver.Deadline;
import dev.lcpa.wire.Checked;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.util.Objects;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Allocations")
class BatchController {

    private final Allocator allocator;
    private final Admission admission;
    private final FanOut fanOut;
    private final Refusals refusals;
    private final Limits limits;

    BatchController(Allocator allocator, Admission admission, FanOut fanOut, Refusals refusals, Limits limits) {
        this.allocator = allocator;
        this.admission = admission;
        this.fanOut = fanOut;
        this.refusals = refusals;
        this.limits = limits;
    }

    @Operation(summary = "Solve many cells across the cores; a bad one fails alone")
    @PostRoute(path = "/api/v1/allocations/batch", examples = "batch-of-two-cells")
    BatchAnswer allocateBatch(@RequestBody BatchRequest batch) {
        return admission.run(
                Lane.LONG,
                Objects.requireNonNullElse(batch.timeLimitMs(), (double) limits.maxTimeLimitMs()),
                deadline -> new BatchAnswer(fanOut.map(batch.requests(), deadline, this::resultOf)));
    }

    private Result resultOf(Checked<AllocationRequest> item, Deadline batchDeadline) {
        try {
            AllocationRequest request = item.get();
            Duration ownLimit = limits.timeLimit(request.solverOrDefaults().timeLimitMs());
            if (batchDeadline.expired()) {
                throw new OverloadedException(Shortage.QUEUE_TIMEOUT);
            }
            return new Result(allocator.answer(request, batchDeadline.within(ownLimit)), null);
        } catch (RuntimeException failure) {
            // Nobody sees the result of cancelled work, so it does not count as a refusal.
            return new Result(null, batchDeadline.isCancelled() ? null : refusals.of(failure));
        }
    }
}
