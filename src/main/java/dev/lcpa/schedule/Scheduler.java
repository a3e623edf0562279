package dev.lcpa.schedule;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Names;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Warning;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.BandPatterns;
import dev.lcpa.schedule.pattern.Patterns;
import dev.lcpa.schedule.pattern.WholeBandPatterns;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.scaled.Goals;
import dev.lcpa.solver.scaled.Method;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways to share a cell's air time and band. All model the whole radio, and are safe to share between threads. */
public enum Scheduler {
    /** The least worst error, within the sample bounds. Time that cannot help the worst task goes to the next worst. */
    AUTO("auto"),

    /** Equal turns, or equal blocks, for all users. It knows nothing of tasks or of {@code minSamples}. */
    ROUND_ROBIN("round-robin"),

    /** The largest sum of log rates. It knows nothing of tasks or of {@code minSamples}. */
    PROPORTIONAL_FAIR("proportional-fair");

    /** A schedule is optimal if its bound is this close, unless the options say otherwise. */
    static final double DEFAULT_TOLERANCE = 1e-4;

    private final String id;

    Scheduler(String id) {
        this.id = id;
    }

    /** The name that a request uses. */
    public String id() {
        return id;
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Scheduler::id).toList();
    }

    public static Optional<Scheduler> find(String id) {
        return Arrays.stream(values())
                .filter(scheduler -> scheduler.id.equals(id))
                .findFirst();
    }

    /** With default options and the default time limit. */
    public Schedule schedule(Cell cell, Frame frame) {
        return schedule(cell, frame, SolverOptions.DEFAULTS, Deadline.after(Deadline.DEFAULT_LIMIT));
    }

    /**
     * At the deadline it returns the best that it has.
     *
     * @throws dev.lcpa.cell.NoAnswerException if no schedule that meets the sample bounds is found
     * @throws IllegalArgumentException if the band is to be shared and the link has no {@code resourceBlocks}, or if
     *     the cell has only reports and the frame several layers
     */
    public Schedule schedule(Cell cell, Frame asked, SolverOptions options, Deadline deadline) {
        LongSupplier stopwatch = deadline.stopwatchMicros();
        Frame frame = asked.on(cell.link().resourceBlocks());
        Cell real = cell.withFiltersPerPattern();
        List<Task> aims = Goals.firstAims(real.tasks());
        ScaledCell scaled = new ScaledCell(this == AUTO ? real.withTasks(aims) : real);
        Progress progress = new Progress(scaled, options, deadline);
        Scheduled found = solve(scaled, frame, options, progress);
        Solution solution = verdictOn(found, scaled, frame, options, progress);
        Function<TimeShares, Evaluation> scoring = shares -> frame.score(real, shares.patterns(), shares.shares());
        if (this == AUTO && !options.isStrict() && Goals.mayApply(real.tasks(), options.slack())) {
            Method<Scheduled, Evaluation> method = Method.inCell(
                    real,
                    (others, inner) -> solve(others, frame, options, inner),
                    answer -> scoring.apply(answer.shares()),
                    inner -> ROUND_ROBIN.solve(new ScaledCell(real), frame.withSlots(0), options, inner),
                    progress);
            Goals<Scheduled, Evaluation> goals = new Goals<>(found, method, options.slack(), 1);
            found = goals.answer();
            solution = goals.solution(solution, goals.results().powersWatts());
        }
        TimeShares shares = found.shares().withoutSlivers(scoring);
        Evaluation evaluation = scoring.apply(shares);
        if (frame.slots() > 0) {
            solution = solution.with(
                    solution.status(),
                    Stream.concat(solution.warnings().stream(), unservedTasks(evaluation, found.ideal(), frame))
                            .toList());
        }
        List<Schedule.Turn> turns = IntStream.range(0, shares.shares().length)
                .mapToObj(p -> new Schedule.Turn(shares.patterns().get(p), shares.shares()[p]))
                .toList();
        return new Schedule(frame, turns, new Allocation(id, solution, evaluation, stopwatch.getAsLong()));
    }

    private static Solution verdictOn(
            Scheduled strict, ScaledCell cell, Frame frame, SolverOptions options, Progress progress) {
        Evaluation means = frame.score(
                cell.cell(), strict.shares().patterns(), strict.shares().shares());
        return strict.logBound().isPresent()
                ? progress.boundedSolution(
                        strict.method(), means, strict.logBound().getAsDouble(), options.toleranceOr(DEFAULT_TOLERANCE))
                : progress.solution(cell.sharesOf(means.powersWatts()), strict.method());
    }

    private Scheduled solve(ScaledCell cell, Frame frame, SolverOptions options, Progress progress) {
        int layers = frame.usableLayers();
        if (layers > 1) {
            cell.cell().channel().requireLayers();
        }
        WorkBudget work = progress.work();
        BandPatterns band =
                frame.sharing() == Sharing.BAND ? new BandPatterns(cell, frame.maxUsersPerSlot(), work) : null;
        if (this == AUTO) {
            return band == null
                    ? new LeastError(cell, frame.slots(), options, progress).solve(layers)
                    : new LeastErrorOnBand(cell, band, frame.slots(), options, progress).solve(layers);
        }
        Patterns patterns = band == null ? new WholeBandPatterns(cell, work) : band;
        return this == ROUND_ROBIN
                ? RoundRobin.solve(cell, patterns, layers, frame.slots(), progress)
                : ProportionalFair.solve(cell, patterns, layers, frame.slots(), progress);
    }

    private static Stream<Warning> unservedTasks(Evaluation rounded, TimeShares ideal, Frame frame) {
        Cell cell = rounded.cell();
        Evaluation exact = Evaluation.of(cell, ideal.patterns(), ideal.shares());
        return Names.sentence(
                "With slots of " + frame.slots()
                        + ", none is left for %s, which would have had a share of the time. Raise slots.",
                cell.taskCount(),
                task -> cell.tasks().get(task).id(),
                task -> Arrays.stream(cell.members(task)).allMatch(user -> rounded.rate(user) == 0)
                        && Arrays.stream(cell.members(task)).anyMatch(user -> exact.rate(user) > 0))
                .map(detail -> new Warning("too-few-slots", detail))
                .stream();
    }
}
