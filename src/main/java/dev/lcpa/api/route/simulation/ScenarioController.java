package dev.lcpa.api.route.simulation;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.route.allocation.AllocationRequest;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.simulation.Preset;
import dev.lcpa.simulation.Scenario;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Simulations")
class ScenarioController {

    private static final String PATH = "/api/v1/scenarios";

    /** Room for the largest preset. */
    private static final long QUICK_DRAW_BYTES = 1 << 20;

    private final ScenarioMapper mapper;
    private final Admission admission;
    private final RequestMemory memory;

    ScenarioController(ScenarioMapper mapper, Admission admission, RequestMemory memory) {
        this.mapper = mapper;
        this.admission = admission;
        this.memory = memory;
    }

    @Operation(summary = "List the presets: the set-ups of the paper's Section VII")
    @GetMapping(PATH)
    PresetsAnswer listPresets() {
        return new PresetsAnswer(
                Preset.all().stream().map(PresetsAnswer.Entry::of).toList());
    }

    @Operation(summary = "Draw a cell from a seed, as a request that is ready for /api/v1/allocations")
    @PostRoute(
            path = PATH,
            examples = {"scenario-preset", "scenario-own-tasks"})
    AllocationRequest drawScenario(@RequestBody ScenarioFields request) {
        Scenario scenario = mapper.toScenario(request);
        long bytes = mapper.checkedBytesPerDraw(scenario);
        memory.charge(bytes);
        return admission.run(
                bytes <= QUICK_DRAW_BYTES ? Lane.QUICK : Lane.LONG,
                null,
                deadline -> CellWriter.toRequest(scenario, request));
    }
}
