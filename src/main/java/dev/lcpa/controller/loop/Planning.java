package dev.lcpa.controller.loop;

import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Warning;
import dev.lcpa.controller.loop.QuotaSource.Answer;
import dev.lcpa.controller.loop.QuotaSource.Question;
import dev.lcpa.controller.output.Outputs;
import dev.lcpa.controller.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Gets the plans that are due from the source, and holds the last quotas for a while when it fails. */
final class Planning {

    /** With no duration, it plans again if the targets need this many times the horizon, or less by as much. */
    private static final double HORIZON_MISS = 1.25;

    /** The one warning of the source that is passed on. The others are about curves, which the controller judges itself. */
    static final String IDLE = "task-idle";

    /** The clock's time and the upload's, at the first failure. Whichever runs faster ends the hold. */
    private record Outage(long nanos, double airSeconds) {}

    private final SharedUpload shared;
    private final QuotaSource source;
    private final LongSupplier nanoClock;
    private final Outputs outputs;
    private @Nullable Outage outage;

    Planning(SharedUpload shared, QuotaSource source, LongSupplier nanoClock, Outputs outputs) {
        this.shared = shared;
        this.source = source;
        this.nanoClock = nanoClock;
        this.outputs = outputs;
    }

    /** The source is asked outside the lock, so a slow one holds up no trainer. */
    void planIfDue(Settings settings) throws InterruptedException {
        Optional<Question> due = shared.questionIfDue();
        if (due.isEmpty()) {
            return;
        }
        try {
            Question question = due.get();
            Answer answer = source.solve(question);
            if (shared.status().timeLeftSeconds() == null
                    && answer.secondsToTargets().isPresent()) {
                double horizon = Steering.horizonOf(answer.secondsToTargets().getAsDouble(), settings);
                if (Math.abs(Math.log(horizon / question.secondsLeft())) > Math.log(HORIZON_MISS)) {
                    question = question.forTheNext(horizon);
                    answer = source.solve(question);
                }
            }
            shared.take(question, answer);
            passOn(answer.warnings());
            outage = null;
            if (outputs.warnings().clear("no-plan")) {
                outputs.log().say("there are quotas again");
            }
        } catch (IOException failure) {
            outputs.metrics().failedPlans.inc();
            outage = requireNonNullElse(
                    outage, new Outage(nanoClock.getAsLong(), shared.status().elapsedSeconds()));
            outputs.warnings()
                    .raise(
                            "no-plan",
                            "%s. The last quotas hold for %s s, and are then given up until there are new ones."
                                    .formatted(failure.getMessage(), Figures.brief(settings.holdSeconds())));
        }
    }

    private void passOn(List<Warning> warnings) {
        warnings.stream()
                .filter(warning -> warning.code().equals(IDLE))
                .findFirst()
                .ifPresentOrElse(
                        warning -> outputs.warnings().raise(IDLE, warning.detail()),
                        () -> outputs.warnings().clear(IDLE));
    }

    boolean isFailing() {
        return outage != null;
    }

    boolean hasHeldTooLong(Settings settings) {
        return outage != null
                && Math.max(
                                (nanoClock.getAsLong() - outage.nanos) / 1e9,
                                shared.status().elapsedSeconds() - outage.airSeconds)
                        >= settings.holdSeconds();
    }
}
