package dev.lcpa.api.route.allocation;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.route.Lanes;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.ops.Admission;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Allocations")
class EvaluationController {

    private final CellMapper mapper;
    private final Admission admission;

    EvaluationController(CellMapper mapper, Admission admission) {
        this.mapper = mapper;
        this.admission = admission;
    }

    @Operation(summary = "Score powers that the caller chose, and warn of each constraint that they break")
    @PostRoute(path = "/api/v1/evaluations", examples = "evaluate-equal-powers")
    EvaluationAnswer evaluate(@RequestBody EvaluationRequest request) {
        return admission.run(Lanes.ofCell(request), null, deadline -> {
            PostedCell posted = mapper.toCell(request, deadline);
            return EvaluationAnswer.of(posted, Evaluation.of(posted.cell(), request.powersWatts()));
        });
    }
}
