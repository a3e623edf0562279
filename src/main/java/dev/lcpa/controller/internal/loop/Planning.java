package dev.lcpa.controller.internal.loop;

import dev.lcpa.api.wire.cell.LinkFields;
import dev.lcpa.cell.Figures;
import dev.lcpa.cell.Task;
import dev.lcpa.controller.internal.Log;
import dev.lcpa.controller.internal.Metrics;
import dev.lcpa.controller.internal.quota.QuotaSource;
import dev.lcpa.controller.internal.settings.Settings;
import dev.lcpa.controller.internal.station.SliceId;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Turns the upload's state into wanted minimums, and holds the last ones for a while when the source fails. */
final class Planning {
    /** The clock's time and the upload's, at the first failure. Whichever runs faster ends the hold. */
    private record Outage(long nanos, double secondsLeft) {}

    private final QuotaSource source;
    private final Minimums minimums;
    private final LongSupplier nanoClock;
    private final Log log;
    private final Metrics metrics;
    private Map<String, Double> errors = Map.of();
    private @Nullable Outage outage;
    private boolean isHolding;

    Planning(QuotaSource source, Minimums minimums, LongSupplier nanoClock, Log log, Metrics metrics) {
        this.source = source;
        this.minimums = minimums;
        this.nanoClock = nanoClock;
        this.log = log;
        this.metrics = metrics;
    }

    /** The task's weighted error at the end; with no plan, that of the samples that it has. */
    double predictedError(Task task) {
        return errors.getOrDefault(task.id(), Math.min(1, Math.exp(task.logWeightedError(task.historicalSamples()))));
    }

    void release() {
        errors = Map.of();
        minimums.release();
    }

    void plan(Upload upload, Settings settings) throws InterruptedException {
        List<QuotaSource.Sender> senders = upload.senders();
        try {
            QuotaSource.Answer answer = senders.isEmpty()
                    ? new QuotaSource.Answer(Map.of(), Map.of())
                    : source.solve(new QuotaSource.Question(
                            linkOf(upload, settings), senders, upload.tasks(), settings.minPercent()));
            if (outage != null && !senders.isEmpty()) {
                log.say("there are quotas again");
            }
            outage = null;
            errors = answer.errors();
            minimums.want(percentsOf(answer, upload, settings), settings.minChangePercent());
        } catch (IOException failure) {
            metrics.failedPlans.inc();
            if (outage == null) {
                outage = new Outage(nanoClock.getAsLong(), upload.secondsLeft());
                isHolding = true;
                log.warn("%s. The last quotas hold for %s s."
                        .formatted(failure.getMessage(), Figures.brief(settings.holdSeconds())));
            }
        }
    }

    /** Returns whether it has just given the blocks back. */
    boolean endHoldIfDue(Upload upload, Settings settings) {
        Outage since = outage;
        if (since == null || !isHolding) {
            return false;
        }
        double seconds =
                Math.max((nanoClock.getAsLong() - since.nanos()) / 1e9, since.secondsLeft() - upload.secondsLeft());
        isHolding = seconds < settings.holdSeconds();
        if (!isHolding) {
            log.warn("there are still no quotas, so the blocks are given back until there are.");
            release();
        }
        return !isHolding;
    }

    /** The part of the band that the upload may claim, for the time that is left. */
    private static LinkFields linkOf(Upload upload, Settings settings) {
        LinkFields link = settings.link();
        int blocks = Math.max(1, Math.round(settings.resourceBlocks() * settings.bandPercent() / 100f));
        return new LinkFields(
                link.bandwidthHz() * blocks / settings.resourceBlocks(),
                upload.secondsLeft(),
                link.efficiency(),
                null,
                null,
                null,
                null,
                link.mcs(),
                blocks);
    }

    /** As percentages of the whole band. A slice with data gets the least even unplanned, so that it is measured. */
    private static Map<SliceId, Integer> percentsOf(QuotaSource.Answer answer, Upload upload, Settings settings) {
        Map<SliceId, Integer> percents = new LinkedHashMap<>();
        for (SliceId slice : upload.sharesOfBusySlices().keySet()) {
            int planned = Math.round(answer.percents().getOrDefault(slice.name(), 0) * settings.bandPercent() / 100f);
            percents.put(slice, Math.max(settings.minPercent(), planned));
        }
        for (int sum = percents.values().stream().mapToInt(Integer::intValue).sum();
                sum > settings.bandPercent();
                sum--) {
            percents.merge(
                    Collections.max(percents.entrySet(), Map.Entry.comparingByValue())
                            .getKey(),
                    -1,
                    Integer::sum);
        }
        return percents;
    }
}
