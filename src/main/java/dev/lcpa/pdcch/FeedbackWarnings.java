package dev.lcpa.pdcch;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Names;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Where a plan falls short of its allocation, or rests on a doubtful start. */
final class FeedbackWarnings {

    private final Evaluation ideal;
    private final Evaluation reached;
    private final List<Device> devices;
    private final List<Course> courses;
    private final List<Warning> warnings = new ArrayList<>();

    FeedbackWarnings(Evaluation ideal, Evaluation reached, List<Device> devices, List<Course> courses) {
        this.ideal = ideal;
        this.reached = reached;
        this.devices = devices;
        this.courses = courses;
    }

    List<Warning> list(TpcMode mode, boolean searchStopped) {
        if (mode == TpcMode.ACCUMULATED) {
            checkStart();
        }
        checkEnd();
        if (searchStopped) {
            warnings.add(
                    new Warning(
                            "feedback-search-stopped",
                            "The time limit ended the search for reachable powers. They keep the budget, but a longer timeLimitMs may find better ones."));
        }
        return warnings;
    }

    private void checkStart() {
        double startWatts = IntStream.range(0, devices.size())
                .filter(user -> courses.get(user).scheduled())
                .mapToDouble(user -> Units.dbmToWatts(
                        devices.get(user).limited(devices.get(user).currentPowerDbm())))
                .sum();
        if (startWatts > PowerBudget.wattsOf(ideal.cell())) {
            warnings.add(new Warning(
                    "feedback-starts-over-budget",
                    "The scheduled users start at %s W in all, above the budget, and are within it by the last slot. Hold back their grants until then to keep it throughout."
                            .formatted(brief(startWatts))));
        }
        warnOf(
                "feedback-starts-outside-limits",
                "currentPowerDbm is outside the device's limits for %s. It is taken as where the loop stands, with the device sending at its limit.",
                user -> {
                    Device device = devices.get(user);
                    double current = device.currentPowerDbm();
                    return Math.abs(device.limited(current) - current) > Device.SAME_POWER_DB;
                });
    }

    private void checkEnd() {
        warnOf(
                "feedback-above-device-cap",
                "The allocation asks for more than the device's cap from %s. Give maxPowerDbm, so that the solver knows the cap.",
                user -> Units.wattsToDbm(ideal.powerWatts(user))
                        > devices.get(user).maxPowerDbm() + 1e-6);
        warnOf(
                "feedback-not-scheduled",
                "The allocation gives power to %s, but no power within reach does better than no grant.",
                user -> ideal.powerWatts(user) > 0 && !courses.get(user).scheduled());
        warnOf(
                "feedback-target-not-reached",
                "The commands end short of the best power for %s. See remainingDb, and p0OffsetDb where it is far.",
                user -> courses.get(user).remainingDb() != 0);
        for (Warning breach : reached.breaches()) {
            warnings.add(new Warning("feedback-" + breach.code(), "At the reached powers: " + breach.detail()));
        }
    }

    private void warnOf(String code, String template, IntPredicate concerns) {
        Names.sentence(
                        template,
                        devices.size(),
                        user -> ideal.cell().users().get(user).id(),
                        concerns)
                .ifPresent(detail -> warnings.add(new Warning(code, detail)));
    }
}
