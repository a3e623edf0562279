package dev.lcpa.api.openapi;

import dev.lcpa.simulation.Preset;
import dev.lcpa.solver.registry.Solvers;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Lists the names of solvers and presets in the descriptions. As enums they would change generated clients. */
@Component
class KnownNames implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI document) {
        String solvers = " The solvers are " + String.join(", ", Solvers.names()) + ".";
        append(document, "SolverSettings", "name", solvers);
        append(document, "ComparisonRequest", "solvers", solvers);
        append(document, "SimulationRequest", "solvers", solvers);
        append(
                document,
                "Scenario",
                "preset",
                Preset.all().stream().map(Preset::name).collect(Collectors.joining(", ", " The presets are ", ".")));
    }

    private static void append(OpenAPI document, String type, String field, String sentence) {
        Schema<?> owner =
                Objects.requireNonNull(document.getComponents().getSchemas().get(type));
        Schema<?> schema = Objects.requireNonNull(owner.getProperties().get(field));
        schema.setDescription(schema.getDescription() + sentence);
    }
}
