package dev.lcpa.api.route.allocation;

import dev.lcpa.solver.Solver;
import dev.lcpa.solver.registry.Solvers;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Solvers")
class SolversController {

    @Operation(summary = "List the solvers, each with its assumptions, guarantee and cost")
    @GetMapping("/api/v1/solvers")
    SolversAnswer listSolvers() {
        return new SolversAnswer(Solvers.all().stream()
                .map(Solver::info)
                .map(SolversAnswer.Entry::of)
                .toList());
    }
}
