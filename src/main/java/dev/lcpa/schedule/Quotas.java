package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.schedule.internal.quota.PercentSearch;
import dev.lcpa.schedule.internal.quota.SliceRates;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.internal.seam.Progress;
import dev.lcpa.solver.internal.seam.ScaledCell;
import dev.lcpa.solver.internal.seam.Slack;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/**
 * A whole percentage of the resource blocks for each slice, which is what 3GPP's RRMPolicyRatio sets. The base station
 * divides a slice: its users get equal parts, each at its cap, and alternate between the two nearest whole widths.
 *
 * @param quotas in the order of the slices. They add up to at most 100.
 * @param equalWorstError the worst error if all users were in one slice of 100%, which is about what a stack gives
 *     unaided
 * @param equalWorstRatio the worst ratio to a target in that one slice
 * @param summary the status, the bound, the warnings and the errors. Its powers and rates are means over the duration.
 */
public record Quotas(List<Quota> quotas, double equalWorstError, Allocation summary, double equalWorstRatio) {
    /** Enough for a slice's devices to be measured. */
    public static final int DEFAULT_MIN_PERCENT = 1;

    /** Each could have one percent. */
    public static final int MOST_SLICES = 100;

    private static final double DEFAULT_TOLERANCE = 1e-4;

    public record Quota(Slice slice, int percent) {}

    public Quotas {
        quotas = List.copyOf(quotas);
    }

    /** For tasks that have no targets. */
    public Quotas(List<Quota> quotas, double equalWorstError, Allocation summary) {
        this(quotas, equalWorstError, summary, equalWorstError);
    }

    /** For a slice for each task, with the default least percentage, options and time limit. */
    public static Quotas of(Cell cell) {
        return of(
                cell,
                Slice.byTask(cell),
                DEFAULT_MIN_PERCENT,
                SolverOptions.DEFAULTS,
                Deadline.after(Deadline.DEFAULT_LIMIT));
    }

    /**
     * The percentages with the least worst error. They are optimal where no task has users in several slices.
     *
     * @throws dev.lcpa.solver.InfeasibleBoundsException if no percentages meet every {@code minSamples}
     * @throws IllegalArgumentException if the link has no {@code resourceBlocks}, a user is unknown or in two slices,
     *     or the slices cannot all have the least percentage
     */
    public static Quotas of(Cell posted, List<Slice> slices, int minPercent, SolverOptions options, Deadline deadline) {
        if (minPercent < 0 || slices.size() > MOST_SLICES || (long) slices.size() * minPercent > 100) {
            throw new IllegalArgumentException(slices.size() + " slices cannot each have " + minPercent + "%");
        }
        LongSupplier stopwatch = deadline.stopwatchMicros();
        Cell cell = posted.withFiltersPerPattern();
        ScaledCell scaled = new ScaledCell(cell);
        Progress progress = new Progress(scaled, options, deadline);
        List<SliceRates> rates = positions(cell, slices).stream()
                .map(users -> new SliceRates(cell, users))
                .toList();
        PercentSearch search = new PercentSearch(cell, rates, minPercent, progress);
        int[] strict = search.solve();
        Evaluation means = SliceRates.score(cell, rates, strict);
        Solution solution = progress.boundedSolution(
                "whole-percentages", means, search.logBound(), options.toleranceOr(DEFAULT_TOLERANCE));
        Slack<int[]> slack = new Slack<>(
                strict,
                means,
                found -> SliceRates.score(cell, rates, found),
                (aim, inner) -> new PercentSearch(aim, rates, minPercent, inner).solve(),
                options.slack(),
                progress);
        int[] percents = slack.answer();
        SliceRates everyone =
                new SliceRates(cell, IntStream.range(0, cell.userCount()).toArray());
        Evaluation equal = SliceRates.score(cell, List.of(everyone), new int[] {100});
        return new Quotas(
                IntStream.range(0, percents.length)
                        .mapToObj(slice -> new Quota(slices.get(slice), percents[slice]))
                        .toList(),
                equal.worstError(),
                new Allocation(
                        Scheduler.AUTO.id(), slack.solution(solution), slack.evaluation(), stopwatch.getAsLong()),
                equal.worstRatio());
    }

    private static List<int[]> positions(Cell cell, List<Slice> slices) {
        Map<String, Integer> unplaced = new HashMap<>();
        cell.users().forEach(user -> unplaced.put(user.id(), unplaced.size()));
        return slices.stream()
                .map(slice -> slice.userIds().stream()
                        .mapToInt(id -> Optional.ofNullable(unplaced.remove(id))
                                .orElseThrow(() -> new IllegalArgumentException(
                                        "the user '" + id + "' is unknown, or in two slices")))
                        .toArray())
                .toList();
    }

    public double worstError() {
        return summary.worstError();
    }

    /** Each user's mean share of all resource blocks. */
    public double[] userShares() {
        Cell cell = summary.evaluation().cell();
        double[] shares = new double[cell.userCount()];
        List<int[]> members = positions(cell, quotas.stream().map(Quota::slice).toList());
        for (int slice = 0; slice < members.size(); slice++) {
            for (int user : members.get(slice)) {
                shares[user] = quotas.get(slice).percent() / 100.0 / members.get(slice).length;
            }
        }
        return shares;
    }
}
