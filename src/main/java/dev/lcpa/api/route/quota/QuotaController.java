package dev.lcpa.api.route.quota;

import dev.lcpa.api.http.body.PostRoute;
import dev.lcpa.api.route.Lanes;
import dev.lcpa.api.route.SolverRunner;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.api.wire.solver.SolverFields;
import dev.lcpa.schedule.Quotas;
import dev.lcpa.schedule.Slice;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Quotas")
class QuotaController {
    private final CellMapper mapper;
    private final SolverRunner runner;

    QuotaController(CellMapper mapper, SolverRunner runner) {
        this.mapper = mapper;
        this.runner = runner;
    }

    @Operation(
            summary =
                    "Give each slice a whole percentage of the resource blocks, for a base station that takes slice quotas")
    @PostRoute(path = "/api/v1/quotas", examples = "quotas")
    QuotaAnswer quotas(@RequestBody QuotaRequest request) {
        SolverFields solver = request.solverOrDefaults();

        return runner.admit(Lanes.ofCell(request), solver.timeLimitMs(), deadline -> {
            PostedCell posted = mapper.toCell(request, deadline);
            List<Slice> slices = Slice.named(posted.cell(), request.namedSlices());
            QuotaRules.requireRoom(slices.size(), request.minPercentOrDefault());
            Quotas quotas = runner.quotas(posted, slices, request.minPercentOrDefault(), request.toOptions(), deadline);
            return QuotaAnswer.of(posted, quotas, request.maxUsersPerSlot());
        });
    }
}
