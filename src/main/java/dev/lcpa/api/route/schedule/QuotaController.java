package dev.lcpa.api.route.schedule;

import dev.lcpa.api.http.PostRoute;
import dev.lcpa.api.http.TwoForms;
import dev.lcpa.api.route.Lanes;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.learning.Catalogue;
import dev.lcpa.ops.Admission;
import dev.lcpa.ops.CallMetrics;
import dev.lcpa.ops.Lane;
import dev.lcpa.ops.RequestMemory;
import dev.lcpa.quota.QuotaPlan;
import dev.lcpa.schedule.Quotas;
import dev.lcpa.schedule.Slice;
import dev.lcpa.wire.Violations;
import dev.lcpa.wire.task.PeriodFields;
import dev.lcpa.wire.task.PeriodsRequest;
import dev.lcpa.wire.task.PostedCurve;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Quotas")
class QuotaController {

    /** A filter's covariance, which is the most that learning holds for a task. */
    private static final long BYTES_PER_TASK = 60_000;

    private final CellMapper mapper;
    private final Catalogue catalogue;
    private final Admission admission;
    private final RequestMemory memory;
    private final CallMetrics metrics;

    @TwoForms(field = "periods", with = PeriodsRequest.class, without = QuotaRequest.class)
    record Body(Object form) {}

    QuotaController(
            CellMapper mapper, Catalogue catalogue, Admission admission, RequestMemory memory, CallMetrics metrics) {
        this.mapper = mapper;
        this.catalogue = catalogue;
        this.admission = admission;
        this.memory = memory;
        this.metrics = metrics;
    }

    @Operation(summary = "Guess each slice's percentage from reports or a channel, before any samples have arrived")
    @PostRoute(path = "/api/v1/quotas", examples = "quotas-first-guess")
    QuotaAnswer quotas(@RequestBody @Schema(implementation = QuotaRequest.class) Body body) {
        return body.form() instanceof PeriodsRequest periods ? learnQuotas(periods) : guess((QuotaRequest) body.form());
    }

    /** OpenAPI has one operation for a path. No client sends a fragment, so this one only gives the form its own. */
    @Operation(summary = "Learn each slice's percentage from the quotas that were set and the samples that arrived")
    @PostRoute(path = "/api/v1/quotas#periods", examples = "quotas")
    QuotaAnswer learnQuotas(@RequestBody PeriodsRequest request) {
        return admission.run(Lanes.ofQuotas(request.tasks().size()), request.timeLimitMs(), deadline -> {
            LongSupplier stopwatch = deadline.stopwatchMicros();
            memory.charge(BYTES_PER_TASK * request.tasks().size());
            List<PostedCurve> curves = request.tasks().stream()
                    .map(task -> PostedCurve.of(task.curve(), task.common().toMetric(), catalogue))
                    .toList();
            QuotaPlan plan = request.toPlanner()
                    .plan(
                            IntStream.range(0, curves.size())
                                    .mapToObj(m -> request.tasks().get(m).toSlicedTask(curves.get(m)))
                                    .toList(),
                            request.periods().stream()
                                    .map(PeriodFields::toPeriod)
                                    .toList(),
                            request.link().durationSeconds(),
                            deadline);
            metrics.planned(stopwatch.getAsLong(), plan);
            return QuotaAnswer.of(curves, plan);
        });
    }

    private QuotaAnswer guess(QuotaRequest request) {
        Lane lane = Lanes.ofCell(request) == Lane.LONG
                ? Lane.LONG
                : Lanes.ofQuotas(request.tasks().size());
        return admission.run(lane, request.solverOrDefaults().timeLimitMs(), deadline -> {
            LongSupplier stopwatch = deadline.stopwatchMicros();
            PostedCell posted = mapper.toCell(request, deadline);
            List<Slice> slices = Slice.named(posted.cell(), request.namedSlices());
            // The slices follow from the whole cell, so they are checked once it is built.
            Violations violations = new Violations();
            request.common().checkRoom(request.link().resourceBlocks(), slices.size(), "/users", violations);
            violations.throwIfAny();
            Quotas guess = Quotas.of(
                    posted.cell(),
                    slices,
                    request.common().toPlanner(request.link().resourceBlocks()),
                    deadline);
            metrics.guessed(stopwatch.getAsLong(), posted.cell().userCount());
            return QuotaAnswer.of(posted, guess);
        });
    }
}
