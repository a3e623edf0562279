package dev.lcpa.api.route.allocation;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.route.Lanes;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.ops.Admission;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Allocations")
class AllocationController {

    private final Allocator allocator;
    private final Admission admission;

    AllocationController(Allocator allocator, Admission admission) {
        this.allocator = allocator;
        this.admission = admission;
    }

    @Operation(summary = "Split a cell's power budget so that the worst model's error is least")
    @PostRoute(
            path = "/api/v1/allocations",
            examples = {
                "paper-four-users",
                "real-link",
                "base-station",
                "bounds-and-caps",
                "antenna-vectors",
                "curves-by-name-and-points",
                "feedback"
            })
    AllocationAnswer allocate(@RequestBody AllocationRequest request) {
        SolverFields solver = request.solverOrDefaults();
        return admission.run(Lanes.of(request), solver.timeLimitMs(), deadline -> allocator.answer(request, deadline));
    }
}
