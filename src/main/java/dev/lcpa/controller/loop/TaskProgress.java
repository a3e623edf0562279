package dev.lcpa.controller.loop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Metric;
import dev.lcpa.cell.Task;
import dev.lcpa.controller.output.UploadStatus.TaskStatus;
import dev.lcpa.controller.settings.TaskSettings;
import dev.lcpa.learning.Measurement;
import dev.lcpa.quota.SlicedTask;
import dev.lcpa.wire.task.CommonTaskFields;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One task in the upload: its samples and its curve, and what follows from them for its quota and its target. */
final class TaskProgress {

    /** Stands in where the curve is to have no say. */
    private static final Curve FLAT = Curve.of(1, 0);

    /** A target must seem out of reach for so many periods, and a fitted one while the samples grow by this factor. */
    private static final int DOUBTFUL_PERIODS = 20;

    private static final double DOUBTFUL_GROWTH = 2;

    /** When the target first seemed out of reach. */
    private record Doubt(double samples, double seconds) {}

    private TaskSettings settings;
    private Tally tally;
    private @Nullable KnownCurve curve;
    private CountedBy countedBy;

    /** What has probably arrived unseen, since the last true count. */
    private double estimated;

    private boolean lacksARate;
    private double bestRate;
    private double expectedRate;
    private @Nullable Doubt doubt;
    private boolean isGivenUp;

    TaskProgress(TaskSettings settings, double now) {
        this.settings = settings;
        tally = new Tally(requireNonNullElse(settings.common().historicalSamples(), 0.0), now);
        curve = KnownCurve.of(settings.curve(), metric());
        countedBy = settings.rntis().isEmpty() ? CountedBy.TRAINER : CountedBy.STATION;
    }

    TaskProgress(TaskSettings settings, SavedState.SavedTask saved, double now) {
        this(settings, now);
        tally = new Tally(saved.samples(), now);
        estimated = saved.estimatedSamples();
        curve = KnownCurve.of(saved.curve(), metric());
    }

    SavedState.SavedTask saved() {
        return new SavedState.SavedTask(tally.samples(), estimated, curve == null ? null : curve.fields());
    }

    /** A changed {@code historicalSamples} is the true count now, and a changed curve replaces the trainer's. */
    void adopt(TaskSettings fresh, double now) {
        TaskSettings old = settings;
        settings = fresh;
        Double history = fresh.common().historicalSamples();
        if (history != null && !history.equals(old.common().historicalSamples())) {
            tally = new Tally(history, now);
            estimated = 0;
        }
        if (metric() != old.common().toMetric()
                || (fresh.curve() != null && !fresh.curve().equals(old.curve()))) {
            curve = KnownCurve.of(fresh.curve(), metric());
        }
    }

    /** For the next upload, whose time starts at 0. */
    void restart() {
        tally = new Tally(tally.samples(), 0);
        doubt = null;
    }

    String id() {
        return settings.id();
    }

    TaskSettings settings() {
        return settings;
    }

    Metric metric() {
        return settings.common().toMetric();
    }

    Tally tally() {
        return tally;
    }

    @Nullable
    KnownCurve curve() {
        return curve;
    }

    CountedBy countedBy() {
        return countedBy;
    }

    void count(double samples, double now) {
        tally.count(samples, now);
        estimated = 0;
    }

    void setCurve(@Nullable KnownCurve other) {
        curve = other;
    }

    /** Counts a report's bits, which arrived over so many seconds. A trainer is the better witness once an RNTI is missing. */
    void record(Devices devices, double seconds, double now, double periodSeconds) {
        List<Integer> rntis = settings.rntis();
        long present = rntis.stream().filter(devices::has).count();
        boolean isSilent = tally.isTrainerSilent(now, periodSeconds);
        if (rntis.isEmpty()) {
            countedBy = isSilent ? CountedBy.NOBODY : CountedBy.TRAINER;
        } else if (present < rntis.size() && tally.hasHeardATrainer() && !isSilent) {
            countedBy = CountedBy.TRAINER;
        } else {
            countedBy = present == 0 && !devices.unknownSenders().isEmpty() ? CountedBy.ESTIMATE : CountedBy.STATION;
        }
        lacksARate |= countedBy == CountedBy.NOBODY;
        if (countedBy == CountedBy.ESTIMATE) {
            estimated = Math.max(0, estimated + expectedRate * seconds);
        } else if (!rntis.isEmpty()) {
            tally.arrive(devices.bitsPerSecond(rntis) / requireNonNull(settings.sampleBits()), seconds, now);
        }
    }

    /** In the open period; empty until that is known. */
    OptionalDouble rate(double periodSeconds) {
        return switch (countedBy) {
            case STATION -> tally.rateByStation();
            case TRAINER -> tally.rateByTrainer(periodSeconds / 2);
            case NOBODY -> OptionalDouble.of(0);
            case ESTIMATE -> OptionalDouble.empty();
        };
    }

    void closePeriod(double rate) {
        bestRate = Math.max(bestRate, rate);
        lacksARate = countedBy == CountedBy.NOBODY;
    }

    /** Under the quotas of the last plan. */
    void expect(double samplesPerSecond) {
        expectedRate = samplesPerSecond;
    }

    /** With the samples that are known to have arrived. */
    Task measured() {
        double samples = tally.samples();
        return settings.common()
                .toTask(curve == null ? FLAT : curve.curve(), curve == null ? 1 : curve.safetyFactorAt(samples))
                .withHistoricalSamples(samples);
    }

    /** By its curve, or by its last measurements, which a fit can miss. */
    boolean meetsItsTarget() {
        Double target = settings.common().targetError();
        double factor = requireNonNullElse(settings.common().safetyFactor(), 1.0);
        return curve != null
                && target != null
                && (measured().meetsItsTarget() || factor * curve.recentWorst() <= target);
    }

    boolean missesItsTarget() {
        return settings.common().targetError() != null && !meetsItsTarget();
    }

    /** Decides whether the target is out of reach, if the upload may take so many more seconds. */
    void judge(double now, double secondsAllowed, double periodSeconds) {
        Task task = measured();
        double missing = missesItsTarget() ? task.samplesForTarget() - task.historicalSamples() : 0;
        boolean never = Double.isInfinite(missing);
        if (curve == null
                || !curve.hasEnoughPoints()
                || !(never || (bestRate > 0 && missing / bestRate > secondsAllowed))) {
            doubt = null;
            isGivenUp = false;
            return;
        }
        doubt = doubt == null ? new Doubt(tally.samples(), now) : doubt;
        boolean hasLasted = now - doubt.seconds >= DOUBTFUL_PERIODS * periodSeconds;
        isGivenUp = Double.isFinite(secondsAllowed)
                && (curve.isFitted()
                        ? hasLasted && tally.samples() >= DOUBTFUL_GROWTH * doubt.samples
                        : hasLasted || never);
    }

    boolean seemsOutOfReach() {
        return doubt != null;
    }

    boolean isGivenUp() {
        return isGivenUp;
    }

    /** Whether it gets an equal share, for want of a curve, a count or a target that it can reach. */
    boolean isHeld() {
        if (curve == null || !curve.hasEnoughPoints()) {
            return true;
        }
        return !isGivenUp && !meetsItsTarget() && (!curve.canSteer() || lacksARate || doubt != null);
    }

    /** Whether the last plan says when it meets its target. */
    boolean isOnCourse() {
        return !missesItsTarget() || (!isHeld() && !isGivenUp && expectedRate > 0);
    }

    SlicedTask forPlanning() {
        // A fitted floor above a target that was measured to be met would otherwise take all the blocks.
        boolean needsNoMore = isGivenUp || (meetsItsTarget() && !measured().meetsItsTarget());
        Task task = needsNoMore ? settings.common().toTask(FLAT, 1) : measured();
        return new SlicedTask(
                task.withHistoricalSamples(Math.min(CommonTaskFields.MOST, tally.samples() + estimated)),
                settings.sliceName(),
                isHeld());
    }

    /** With what is predicted after so many more seconds. */
    TaskStatus status(int quotaPercent, double secondsAhead) {
        Task task = measured();
        double predicted = tally.samples() + estimated + expectedRate * secondsAhead;
        Measurement last = curve == null ? null : curve.last();
        return new TaskStatus(
                id(),
                tally.samples(),
                quotaPercent,
                metric(),
                curve == null ? null : task.weightedError(tally.samples()),
                last == null ? null : last.error(),
                settings.common().targetError(),
                task.hasTarget() ? meetsItsTarget() : null,
                predicted,
                curve == null ? null : task.weightedError(predicted));
    }
}
