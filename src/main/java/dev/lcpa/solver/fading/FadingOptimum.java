package dev.lcpa.solver.fading;

import dev.lcpa.numeric.Ranking;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.Stages;
import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A local optimum of the smooth mean rates. Each stage ends by making the {@link TrueRates} keep the sample bounds. */
final class FadingOptimum implements Descent.Optimum {

    /** For the moves: this much for each snapshot, and at least the next. */
    private static final long WORK_FOR_EACH_SNAPSHOT = 10_000;

    private static final long LEAST_WORK = 320_000;
    private static final int FIRST_STEPS = 25;
    private static final double FIRST_ACCURACY = 5e-4;
    private static final int MOVE_STEPS = 7;
    private static final double MOVE_ACCURACY = 1e-3;
    private static final int LAST_STEPS = 60;
    private static final int MOST_CORRECTIONS = 10;
    private static final int MOST_STAGES = 8;

    /** A task with less than this part in the cost does not hold the others back. */
    private static final double LEAST_WEIGHT = 2e-3;

    /** Powers must gain more than holding may cost before they replace those that a later stage found. */
    private static final double LEAST_GAIN = 3 * FadingObjective.HOLD_SLACK;

    /** So few snapshots are subbands rather than a sample of the fading, and their thresholds are worth fitting. */
    private static final int FEW_SNAPSHOTS = 4;

    private final FadingObjective objective;
    private final Incumbent incumbent;
    private final Progress progress;
    private final LogDescent descent;
    private final TrueRates trueRates;
    private final int snapshots;
    private final double accuracy;

    /** The answer is no worse than these on the posted snapshots, whatever the margins would have cost. */
    private final List<double[]> rivals;

    private Trial trial;

    FadingOptimum(
            FadingObjective objective, GroupRates group, Incumbent incumbent, List<double[]> starts, double tolerance) {
        this.objective = objective;
        this.incumbent = incumbent;
        progress = incumbent.progress();
        descent = new LogDescent(objective, group, progress.work());
        trueRates = new TrueRates(objective, incumbent, group.isExact());
        snapshots = objective.cell.cell().channel().snapshots().size();
        accuracy = Math.max(tolerance, trueRates.scatter());
        rivals = new ArrayList<>(starts);
        trial = descendFrom(starts.get(0));
        for (int i = 1; i < starts.size() && !progress.outOfTime(); i++) {
            Trial found = descendFrom(starts.get(i));
            trial = found.cost() < trial.cost() ? found : trial;
        }
    }

    /** A descent cannot raise a share from zero, so it starts each user that has a floor. */
    private Trial descendFrom(double[] start) {
        double[] shares = start.clone();
        for (int user : objective.users) {
            if (objective.hasFloor(user) && shares[user] == 0) {
                shares[user] = objective.cell.cap()[user] / objective.users.length;
            }
        }
        return descent.from(shares, FIRST_STEPS, FIRST_ACCURACY);
    }

    @Override
    public Stages stages() {
        return objective.stages;
    }

    @Override
    public double cost() {
        return trial.cost();
    }

    @Override
    public double resolution() {
        return FIRST_ACCURACY;
    }

    @Override
    public long beginStage() {
        if (stages().number() == 1) {
            rivals.forEach(start -> trueRates.offer(start, LEAST_GAIN));
            rivals.add(incumbent.shares());
            trueRates.offer(trial.shares(), 0);
            incumbent.completed();
        } else {
            trial = descendFrom(trial.shares());
        }
        return Math.max(LEAST_WORK, WORK_FOR_EACH_SNAPSHOT * snapshots) / stages().number();
    }

    /** The users with the most to add come first. */
    @Override
    public Stream<Move> moves() {
        int[] users = Ranking.highestFirst(
                Arrays.stream(objective.users),
                user -> trial.prices()[user] * (objective.alone[user] - trial.rates()[user]));
        return Move.switches(objective.cell, trial.shares(), users, objective.tasksOf);
    }

    @Override
    public boolean gainsBy(Move move) {
        Trial found = descent.from(move.shares(), MOVE_STEPS, MOVE_ACCURACY);
        boolean gains = found.cost() < trial.cost() - MOVE_ACCURACY;
        trial = gains ? found : trial;
        return gains;
    }

    @Override
    public void endStage() {
        int stage = stages().number();
        if (stage == 1 && snapshots > FEW_SNAPSHOTS && !progress.stopped()) {
            SamplingMargins.set(objective, trial);
        }
        boolean corrected = true;
        for (int round = 0; corrected && round < MOST_CORRECTIONS && !progress.mustStop(); round++) {
            trial = descent.from(trial.shares(), LAST_STEPS, accuracy);
            trueRates.offer(trial.shares(), stage == 1 ? 0 : LEAST_GAIN);
            incumbent.completed();
            corrected = trueRates.correct(trial, round);
        }
        int[] open = stages().openTasks();
        for (int task : open) {
            if (stage < MOST_STAGES && trial.taskWeights()[task] > LEAST_WEIGHT / open.length) {
                stages().hold(task, objective.cell.nats(objective.tasks[task], trial.rates()));
            }
        }
    }

    @Override
    public void finish() {
        if (snapshots <= FEW_SNAPSHOTS || !incumbent.meetsFloors()) {
            trueRates.polish();
        }
        Arrays.fill(objective.margins, 0);
        rivals.forEach(rival -> trueRates.offer(rival, LEAST_GAIN));
    }
}
