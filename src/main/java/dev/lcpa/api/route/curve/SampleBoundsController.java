package dev.lcpa.api.route.curve;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Learning curves")
class SampleBoundsController {

    private final Admission admission;

    SampleBoundsController(Admission admission) {
        this.admission = admission;
    }

    @Operation(summary = "Bound each user's samples by how unsure the model is of its data")
    @PostRoute(path = "/api/v1/sample-bounds", examples = "sample-bounds")
    SampleBoundsAnswer boundSamples(@RequestBody SampleBoundsRequest request) {
        return admission.run(Lane.QUICK, null, deadline -> SampleBoundsAnswer.of(request));
    }
}
