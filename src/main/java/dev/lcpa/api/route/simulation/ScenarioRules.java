package dev.lcpa.api.route.simulation;

import dev.lcpa.api.wire.cell.CurveRules;
import dev.lcpa.api.wire.cell.RealRadioRules;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Units;
import dev.lcpa.ops.Limits;
import dev.lcpa.simulation.Preset;
import dev.lcpa.wire.Limit;
import dev.lcpa.wire.Messages;
import dev.lcpa.wire.RequestRules;
import dev.lcpa.wire.Violations;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** The checks of a scenario that span its fields, wherever in a request it stands. */
@Component
class ScenarioRules implements RequestRules<ScenarioFields> {

    private final CurveRules curves;
    private final Limits limits;

    ScenarioRules(CurveRules curves, Limits limits) {
        this.curves = curves;
        this.limits = limits;
    }

    /** Reports a number of users that would leave one of the scenario's tasks with none. */
    static void checkUserCount(double users, ScenarioFields scenario, String pointer, Violations violations) {
        int tasks = scenario.tasks() != null
                ? scenario.tasks().size()
                : Preset.find(Objects.requireNonNullElse(scenario.preset(), Preset.DEFAULT))
                        .map(preset -> preset.scenario().workloads().size())
                        .orElse(0);
        if (users < tasks) {
            violations.add(
                    pointer, "must be at least " + tasks + ", a user for each task, but is " + Figures.brief(users));
        }
    }

    @Override
    public void check(ScenarioFields scenario, Violations violations) {
        check(scenario, "", violations);
    }

    void check(ScenarioFields scenario, String pointer, Violations violations) {
        if (scenario.preset() != null && Preset.find(scenario.preset()).isEmpty()) {
            String names = Preset.all().stream().map(Preset::name).collect(Collectors.joining(", "));
            violations.add(
                    pointer + "/preset", "must be one of " + names + ", but is " + Violations.quote(scenario.preset()));
        }
        if (scenario.link() != null) {
            boolean presetCaps = Preset.find(Objects.requireNonNullElse(scenario.preset(), Preset.DEFAULT))
                    .filter(preset -> Double.isFinite(preset.scenario().maxPowerWatts()))
                    .isPresent();
            checkLink(scenario.link(), presetCaps || scenario.maxPowerDbm() != null, pointer, violations);
            if (violations.isEmpty()) {
                Link link = scenario.link()
                        .appliedTo(Preset.find(Objects.requireNonNullElse(scenario.preset(), Preset.DEFAULT))
                                .orElseThrow()
                                .scenario()
                                .link());
                RealRadioRules.checkNoise(
                        Units.wattsToDbm(link.noisePowerWatts()),
                        link.bandwidthHz(),
                        pointer + "/link/noisePowerDbm",
                        violations);
            }
        }
        PathLossFields loss = scenario.pathLoss();
        if (loss != null && loss.minDb() != null && loss.maxDb() != null && loss.maxDb() < loss.minDb()) {
            violations.add(
                    pointer + "/pathLoss/maxDb", "must be at least minDb, which is " + Figures.brief(loss.minDb()));
        }
        if (scenario.userCount() != null) {
            checkUserCount(scenario.userCount(), scenario, pointer + "/userCount", violations);
        }
        if (scenario.tasks() != null) {
            checkTasks(scenario.tasks(), pointer + "/tasks", violations);
        }
    }

    private static void checkLink(LinkChanges link, boolean capped, String pointer, Violations violations) {
        if (link.mcs() != null) {
            link.mcs().check(pointer + "/link/mcs", violations);
        }
        if (link.hasNoBudget() && link.totalPowerDbm() != null) {
            violations.add(pointer + "/link/totalPowerDbm", "cannot stand beside noTotalBudget; keep one");
        }
        if (link.hasNoBudget() && !capped) {
            violations.add(pointer + "/maxPowerDbm", "is required, since the link has no total budget");
        }
    }

    private void checkTasks(List<WorkloadFields> tasks, String pointer, Violations violations) {
        if (tasks.isEmpty()) {
            violations.add(pointer, Messages.NOT_EMPTY + "; leave it out for the preset's tasks");
        }
        limits.enforce(
                Limit.USERS_WITH_INTERFERENCE,
                tasks.stream()
                        .mapToDouble(
                                task -> task == null ? 0 : Math.max(1, Objects.requireNonNullElse(task.userCount(), 1)))
                        .sum());
        curves.check(tasks, pointer, violations);
    }
}
