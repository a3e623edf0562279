package dev.lcpa.api.route.allocation;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.pdcch.Simulation;
import dev.lcpa.pdcch.SimulationSettings;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "PDCCH feedback")
class LoopController {

    /** The rest is for playing the slots. */
    private static final double PLANNING_SHARE_OF_TIME = 0.6;

    /** A power is held once by slot and once by user. */
    private static final long BYTES_PER_USER_SLOT = 2 * Double.BYTES;

    private final Allocator allocator;
    private final Admission admission;
    private final PdcchSettings limits;
    private final RequestMemory memory;

    LoopController(Allocator allocator, Admission admission, PdcchSettings limits, RequestMemory memory) {
        this.allocator = allocator;
        this.admission = admission;
        this.limits = limits;
        this.memory = memory;
    }

    @Operation(summary = "Play an allocation's power control loop slot by slot, with simulated devices")
    @PostRoute(path = "/api/v1/pdcch/simulations", examples = "pdcch-simulation")
    LoopAnswer simulateLoop(@RequestBody LoopRequest request) {
        SimulationSettings settings = requireNonNullElse(request.simulation(), LoopFields.DEFAULTS)
                .toSettings(request.users().size(), limits);
        memory.charge(BYTES_PER_USER_SLOT * request.users().size() * settings.slots());
        return admission.run(Lane.LONG, request.solverOrDefaults().timeLimitMs(), deadline -> {
            Allocator.WithFeedback planned = allocator.answerWithFeedback(
                    request, request.feedbackWanted(), deadline.portion(PLANNING_SHARE_OF_TIME));
            return LoopAnswer.of(
                    planned.answer(), planned.plan(), Simulation.of(planned.plan(), settings, deadline::expired));
        });
    }
}
