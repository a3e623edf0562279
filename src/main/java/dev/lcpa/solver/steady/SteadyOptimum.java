package dev.lcpa.solver.steady;

import dev.lcpa.cell.Warning;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.Stages;
import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Move;
import dev.lcpa.solver.search.Objective;
import dev.lcpa.solver.steady.PricedNewton.State;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * A local optimum on a steady channel, which the search improves stage by stage:
 *
 * <ol>
 *   <li>Descend for the open tasks. The users of the held ones keep their SINRs.
 *   <li>Try the moves of a {@link RestartPolicy}, and keep any that lead lower.
 *   <li>Hold the tasks that decide the error and cannot gain.
 * </ol>
 */
final class SteadyOptimum implements Descent.Optimum {

    private static final double REAL_GAIN = SteadyStage.REAL_GAIN;

    /** From a start to its optimum, as {@link Iterate#distanceFrom} measures it. */
    private static final double NEAR_START = 0.15;

    /** The moves may cost this many first descents, between these two limits. Each later stage has less. */
    private static final long DESCENTS = 10;

    private static final long LEAST_WORK = 4_000_000;
    private static final long MOST_WORK = 50_000_000;
    private static final Warning OUT_OF_ITERATIONS = new Warning(
            "descent-out-of-iterations",
            "The descent was still gaining after its " + PricedNewton.MOST_ITERATIONS
                    + " steps. Post the powers as initialPowersWatts to go on from there.");
    private static final Warning STALLED = new Warning(
            "descent-stalled",
            "Rounding kept the descent from a gain that it expected. The powers keep every constraint, but may not be a local optimum.");

    private final Incumbent incumbent;
    private final Progress progress;
    private final DoubleConsumer laterIteration;
    private final Objective allTasks;
    private final Stages stages;
    private final SplittableRandom random = new SplittableRandom(1);
    private final long firstDescentWork;
    private final double distanceFromStart;

    private SteadyStage stage;
    /** Among the last stage's open tasks. */
    private boolean[] stuck = {};
    /** The lowest optimum of this stage so far. */
    private State best;

    /** What the stages so far have ended at. */
    private Iterate answer;

    private boolean triesMoves = true;

    SteadyOptimum(SteadyStage first, State start, Incumbent incumbent, DoubleConsumer laterIteration) {
        this.incumbent = incumbent;
        this.laterIteration = laterIteration;
        progress = incumbent.progress();
        stage = first;
        allTasks = first.objective;
        stages = new Stages(allTasks.tasks().length);
        long spent = progress.work().spent();
        best = stage.descend(start);
        answer = best.point();
        firstDescentWork = progress.work().spent() - spent;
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
        triesMoves = !isNearEnoughToSkipMoves(distanceFromStart);
        return !triesMoves;
    }

    /** A start that near is an earlier answer. In a large cell with few local optima, its search still holds. */
    private boolean isNearEnoughToSkipMoves(double distance) {
        return allTasks.userCount() > RestartPolicy.LARGEST_SMALL_CELL
                && distance < NEAR_START
                && stage.policyAt(best).draws() == 0;
    }

    @Override
    public long beginStage() {
        int number = stages.number();
        if (number > 1) {
            descendWithTheStuckTasksHeld();
        }
        return Math.max(LEAST_WORK, Math.min(DESCENTS * firstDescentWork, MOST_WORK)) / number / number;
    }

    /** From the last stage's answer, and from a cold start too unless that answer was already near. */
    private void descendWithTheStuckTasksHeld() {
        Objective next = stage.objective.holding(stuck, answer.shares, answer.sinr);
        stage = new SteadyStage(next, stage.tolerance, progress, laterIteration);
        answer = Iterate.at(next, answer.shares);
        State start = stage.startAt(answer.shares);
        best = start == null ? new State(answer, best.multipliers(), best.ending()) : stage.descend(start);
        triesMoves = start != null && !isNearEnoughToSkipMoves(best.point().distanceFrom(answer.sinr));
        State cold = triesMoves ? stage.coldStart() : null;
        if (cold != null) {
            keepIfLower(stage.descend(cold));
        }
    }

    @Override
    public Stream<Move> moves() {
        if (!triesMoves || stage.proves(best) || !allTasks.cell().hasCrossGains()) {
            return Stream.empty();
        }
        RestartPolicy policy = stages.number() == 1 || allTasks.cell().adapts()
                ? stage.policyAt(best)
                : stage.policyWithHeldUsersAt(best);
        Iterate point = best.point();
        return Stream.concat(
                policy.moves().stream().map(switches -> Move.of(point.shares, switches)),
                Stream.generate(() -> new Move(Starts.drawn(stage.objective, point, random), true))
                        .limit(policy.draws() / stages.number() / stages.number()));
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
        stuck = progress.stopped() ? new boolean[0] : stage.stuckTasks(best);
        int[] open = stages.openTasks();
        for (int task = 0; task < stuck.length; task++) {
            if (stuck[task]) {
                stages.hold(open[task], answer.nats[task]);
            }
        }
    }

    @Override
    public void finish() {
        incumbent.offer(allTasks.feasible().repair(answer.sharesAtExactLimits(allTasks)));
    }
}
