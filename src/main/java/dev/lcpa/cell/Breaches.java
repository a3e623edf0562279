package dev.lcpa.cell;

import static dev.lcpa.cell.Figures.brief;

import java.util.ArrayList;
import java.util.List;

/** Finds the constraints that an evaluation's powers break, beyond rounding. */
final class Breaches {

    private static final double POWER_SLACK = 1e-9;
    private static final double RATE_SLACK = 1e-6;

    private Breaches() {}

    static List<Warning> of(Evaluation evaluation) {
        Cell cell = evaluation.cell();
        List<Warning> warnings = new ArrayList<>();
        double budget = cell.link().totalPowerWatts();
        if (evaluation.totalPowerWatts() > budget * (1 + POWER_SLACK)) {
            warnings.add(new Warning(
                    "budget-exceeded",
                    "The powers sum to %s W, above the budget of %s W."
                            .formatted(brief(evaluation.totalPowerWatts()), brief(budget))));
        }
        for (int k = 0; k < cell.userCount(); k++) {
            User user = cell.users().get(k);
            if (evaluation.powerWatts(k) > user.maxPowerWatts() * (1 + POWER_SLACK)) {
                warnings.add(new Warning(
                        "power-cap-exceeded",
                        "User '%s' sends at %s W, above its cap of %s W."
                                .formatted(user.id(), brief(evaluation.powerWatts(k)), brief(user.maxPowerWatts()))));
            }
            if (evaluation.rate(k) < cell.minRate(k) * (1 - RATE_SLACK)) {
                warnings.add(new Warning(
                        "min-samples-not-met",
                        "User '%s' sends %s samples, fewer than its minSamples of %s."
                                .formatted(user.id(), brief(evaluation.userSamples(k)), brief(user.minSamples()))));
            }
            if (evaluation.isSteady()
                    && evaluation.rate(k) > cell.maxRate(k)
                    && evaluation.rate(k) > cell.sufficientRate(k) * (1 + RATE_SLACK)) {
                warnings.add(new Warning(
                        "max-samples-exceeded",
                        "User '%s' has more power than its maxSamples of %s needs, and stops sending there."
                                .formatted(user.id(), brief(user.maxSamples()))));
            }
        }
        return warnings;
    }
}
