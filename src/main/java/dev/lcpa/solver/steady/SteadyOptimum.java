package dev.lcpa.solver.steady;

import dev.lcpa.cell.Warning;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.scaled.Stages;
import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Move;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.steady.PricedNewton.State;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** A local optimum on a steady channel. A held task's users keep their SINRs, and a {@link RestartPolicy} picks the moves. */
final class SteadyOptimum implements Descent.Optimum {

    private static final double REAL_GAIN = SteadyStage.REAL_GAIN;

    /** A start this close to its local optimum comes from an earlier answer. */
    private static final double SETTLED = 0.15;

    /** The moves may cost this many first descents, between these two limits. Each later stage has less. */
    private static final long DESCENTS = 10;

    private static final long LEAST_WORK = 4_000_000;
    private static final long MOST_WORK = 50_000_000;
    /** Held users leave few optima. With fixed gains, no move after these gained in a later stage of 1,500 seeded cells. */
    private static final int LATER_MOVES = 4;

    /**
     * A smaller part in the fall of the log error is what the descent's tolerance left. To overlook a task that does
     * decide is harmless: it is then among the rest, whose worst cannot get worse.
     */
    private static final double NO_INFLUENCE = 1e-4;

    private static final Warning OUT_OF_ITERATIONS = new Warning(
            "descent-out-of-iterations",
            "The descent was still gaining after its " + PricedNewton.MOST_ITERATIONS
                    + " steps. Post the powers as initialPowersWatts to go on from there.");
    private static final Warning STALLED = new Warning(
            "descent-stalled",
            "Rounding kept the descent from a gain that it expected. The powers keep every constraint, but may not be a local optimum.");

    private final Incumbent incumbent;
    private final Progress progress;
    private final DoubleConsumer completedLater;
    private final Objective whole;
    private final Stages stages;
    private final SplittableRandom random = new SplittableRandom(1);
    private final long firstDescent;
    private final double distanceFromStart;

    private SteadyStage stage;
    private boolean[] stuck = {};
    private State best;

    /** What the stages so far have ended at. */
    private Iterate answer;

    private boolean searches = true;

    SteadyOptimum(SteadyStage first, State start, Incumbent incumbent, DoubleConsumer completedLater) {
        this.incumbent = incumbent;
        this.completedLater = completedLater;
        progress = incumbent.progress();
        stage = first;
        whole = first.objective;
        stages = new Stages(whole.tasks().length);
        long spent = progress.work().spent();
        best = stage.descend(start);
        answer = best.point();
        firstDescent = progress.work().spent() - spent;
        distanceFromStart = answer.distanceFrom(start.point().sinr);
    }

    @Override
    public Stages stages() {
        return stages;
    }

    @Override
    public double cost() {
        return best.point().logError;
    }

    @Override
    public double resolution() {
        return REAL_GAIN + stage.roughness;
    }

    @Override
    public boolean needsNoSearch() {
        searches = !standsForSearch(distanceFromStart);
        return !searches;
    }

    /** It does in a large cell with few local optima. */
    private boolean standsForSearch(double distance) {
        return whole.userCount() > RestartPolicy.LARGEST_SMALL_CELL
                && distance < SETTLED
                && stage.policyAt(best).draws() == 0;
    }

    @Override
    public long beginStage() {
        int number = stages.number();
        if (number > 1) {
            Objective next = stage.objective.holding(stuck, answer.shares, answer.sinr);
            stage = new SteadyStage(next, stage.tolerance, progress, completedLater);
            answer = Iterate.at(next, answer.shares);
            State start = stage.startAt(answer.shares);
            best = start == null ? new State(answer, best.multipliers(), best.ending()) : stage.descend(start);
            searches = start != null && !standsForSearch(best.point().distanceFrom(answer.sinr));
            State cold = searches ? stage.coldStart() : null;
            if (cold != null) {
                keepIfLower(stage.descend(cold));
            }
        }
        return Math.max(LEAST_WORK, Math.min(DESCENTS * firstDescent, MOST_WORK)) / number / number;
    }

    @Override
    public Stream<Move> moves() {
        if (!searches || stage.proves(best) || !whole.cell().hasCrossGains()) {
            return Stream.empty();
        }
        RestartPolicy policy = stage.policyAt(best);
        Iterate point = best.point();
        Stream<Move> moves = Stream.concat(
                policy.moves().stream().map(switches -> Move.of(point.shares, switches)),
                Stream.generate(() -> new Move(Starts.drawn(stage.objective, point, random), true))
                        .limit(policy.draws() / stages.number() / stages.number()));
        return stages.number() == 1 || whole.cell().adapts() ? moves : moves.limit(LATER_MOVES);
    }

    @Override
    public boolean gainsBy(Move move) {
        double before = cost();
        State found = stage.after(move, best);
        if (found.point().logError < before - REAL_GAIN) {
            keepIfLower(stage.descend(found));
        }
        return found.point().logError < before - resolution();
    }

    private void keepIfLower(State found) {
        best = found.point().logError <= cost() ? found : best;
    }

    @Override
    public void endStage() {
        best = stage.polish(best);
        if (stages.number() == 1 && best.ending() != PricedNewton.Ending.CONVERGED) {
            progress.warn(best.ending() == PricedNewton.Ending.STALLED ? STALLED : OUT_OF_ITERATIONS);
        }
        // A later stage that gains less has only found the room that holding leaves.
        answer = stages.number() == 1 || cost() < answer.logError - REAL_GAIN ? best.point() : answer;
        stuck = progress.stopped() ? new boolean[0] : stuckTasks();
        int[] open = stages.openTasks();
        for (int task = 0; task < stuck.length; task++) {
            if (stuck[task]) {
                stages.hold(open[task], answer.nats[task]);
            }
        }
    }

    /** Of the open tasks, those that decide the log error, if more budget would not help them. */
    private boolean[] stuckTasks() {
        Objective objective = stage.objective;
        ScaledTask[] tasks = objective.tasks();
        Iterate point = best.point();
        boolean[] found = new boolean[tasks.length];
        // Where a task has all that its users can send, the multipliers are not unique, and say little.
        boolean saturated = point.logError - objective.leastOpenLogError() < REAL_GAIN;
        if (!saturated && sharesOneNoise(point)) {
            return found;
        }
        for (int m = 0; m < found.length; m++) {
            double influence = best.multipliers().task()[m] * tasks[m].natsPerLogError(point.logError, point.nats[m]);
            found[m] = saturated
                    ? point.logError - objective.bestLogErrors()[m] < REAL_GAIN
                    : influence > NO_INFLUENCE && best.multipliers().budget() <= NO_INFLUENCE;
        }
        return found;
    }

    /** More power for anyone then harms the worst task, so a later stage would have nothing to give. */
    private boolean sharesOneNoise(Iterate point) {
        return !whole.cell().hasCrossGains() && point.active.length > 0 && point.noise[point.active[0]] > 1 + REAL_GAIN;
    }

    @Override
    public void finish() {
        incumbent.offer(whole.feasible().repair(answer.sharesAtExactLimits(whole)));
    }
}
