package dev.lcpa.api.route.simulation;

import dev.lcpa.api.wire.solver.SolverRules;
import dev.lcpa.cell.Figures;
import dev.lcpa.schedule.Scheduler;
import dev.lcpa.schedule.Sharing;
import dev.lcpa.simulation.Preset;
import dev.lcpa.solver.registry.Solvers;
import dev.lcpa.wire.ArrayChecks;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.Objects;
import org.springframework.stereotype.Component;

@Component
class SimulationRules implements RequestRules<SimulationRequest> {

    private final ScenarioRules scenarios;
    private final SimulationSettings settings;

    SimulationRules(ScenarioRules scenarios, SimulationSettings settings) {
        this.scenarios = scenarios;
        this.settings = settings;
    }

    @Override
    public void check(SimulationRequest request, Violations violations) {
        scenarios.check(request.scenarioOrDefaults(), "/scenario", violations);
        SolverRules.checkNames(request.solvers(), request.schedules() ? Scheduler.ids() : Solvers.names(), violations);
        SweepFields sweep = request.sweep();
        if (request.maxLayers() != null && sweep != null && sweep.parameter() == SweptParameter.MAX_LAYERS) {
            violations.add("/maxLayers", "cannot stand beside a sweep of maxLayers; keep one");
        }
        if (request.maxUsersPerSlot() != null
                && sweep != null
                && sweep.parameter() == SweptParameter.MAX_USERS_PER_SLOT) {
            violations.add("/maxUsersPerSlot", "cannot stand beside a sweep of maxUsersPerSlot; keep one");
        }
        if (request.sharing() == Sharing.BAND && lacksBlocks(request.scenarioOrDefaults())) {
            violations.add(
                    "/scenario/link/resourceBlocks",
                    "is required to share the band, since the preset has none; nr-edge has 51");
        }
        if (sweep != null && sweep.parameter() != null && sweep.values() != null) {
            settings.enforceValues(sweep.values().length);
            ArrayChecks.within(sweep.values(), sweep.parameter().range(), "/sweep/values", violations);
            if (sweep.parameter().isACount()) {
                checkCounts(sweep, request.scenarioOrDefaults(), violations);
            }
        }
    }

    private static boolean lacksBlocks(ScenarioFields scenario) {
        return (scenario.link() == null || scenario.link().resourceBlocks() == null)
                && Preset.find(Objects.requireNonNullElse(scenario.preset(), Preset.DEFAULT))
                        .filter(preset -> preset.scenario().link().resourceBlocks() == 0)
                        .isPresent();
    }

    private static void checkCounts(SweepFields sweep, ScenarioFields scenario, Violations violations) {
        for (int i = 0; i < sweep.values().length; i++) {
            double count = sweep.values()[i];
            if (count % 1 > 0) {
                violations.add("/sweep/values/" + i, "must be a whole number, but is " + Figures.brief(count));
            }
            if (sweep.parameter() == SweptParameter.USER_COUNT) {
                ScenarioRules.checkUserCount(count, scenario, "/sweep/values/" + i, violations);
            }
        }
    }
}
