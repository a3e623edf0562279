package dev.lcpa.solver.mcs;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.solver.scaled.Progress;
import dev.lcpa.solver.scaled.Stages;
import dev.lcpa.solver.search.Descent;
import dev.lcpa.solver.search.Incumbent;
import dev.lcpa.solver.search.Move;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A choice of steps. It rounds its start down and fills it up, anneals, and proves the result where the cell is small. */
final class McsOptimum implements Descent.Optimum {

    static final long UNLIMITED = Long.MAX_VALUE / 2;

    private static final long PROOF_WORK = 400_000;

    /**
     * A cell up to this size is searched in full, and its shares take no time to solve for. In a larger one, only the
     * users of the start may send, and a few more of each task.
     */
    private static final int LARGEST_SMALL_CELL = 48;

    // Heats are in typical steps, and work is for each sender. All were set on seeded cells, against far longer
    // searches.
    private static final double SMALL_CELL_HEAT = 1;
    private static final long SMALL_CELL_WORK = 1000;
    private static final double MOVE_HEAT = 2;
    private static final int MOST_RAISES = 4;
    private static final double FULL_BUDGET = 0.95;
    private static final double POLISH_HEAT = 0.2;
    private static final long POLISH_WORK = 100;
    /** Five times as much gains 0.03% where senders share only the noise. */
    private static final long SHARED_NOISE_WORK = 20;

    private static final int CAPPED_ROUNDS = 4;
    private static final double CAPPED_HEAT = 0.15;
    private static final long CAPPED_WORK = 800;
    private static final int MOST_PAID_SENDERS = 1000;

    /** Where the next worst task is this far below the worst, more than the size of a step keeps them apart. */
    private static final double CLEAR_GAP = 0.01;

    private final Incumbent incumbent;
    private final Progress progress;
    private final WorkBudget work;
    private final McsCell mcs;
    private final StepSearchPlan plan;
    private final Stages stages;
    private final SplittableRandom random = new SplittableRandom(1);

    /** Whether no user that could send was left out, which a proof needs. */
    private final boolean whole;

    private int[] best;
    private double[] shares;

    /** Whether the shares are the least for the best steps, and not still the start. */
    private boolean exact;

    /** Whether the worst open task is known to be unable to gain. */
    private boolean settled;

    private boolean proved;
    private int movesLeft;
    private @Nullable LeastPowers powers;

    McsOptimum(Incumbent incumbent, McsCell all, double[] start) {
        this.incumbent = incumbent;
        progress = incumbent.progress();
        work = progress.work();
        mcs = all.count() <= LARGEST_SMALL_CELL || all.hasOneSenderATask() ? all : all.shortlist(start);
        whole = mcs.count() == all.count();
        plan = StepSearchPlan.of(mcs.cell);
        stages = new Stages(mcs.tasks.length);
        best = mcs.stepsAt(start);
        shares = new double[start.length];
        for (int sender = 0; sender < best.length; sender++) {
            shares[mcs.users[sender]] = best[sender] > 0 ? start[mcs.users[sender]] : 0;
        }
    }

    /** Whether no steps have a lower worst error. */
    boolean isProved() {
        return proved;
    }

    @Override
    public Stages stages() {
        return stages;
    }

    @Override
    public double cost() {
        return stages.worstOf(mcs.logErrors(best));
    }

    @Override
    public double resolution() {
        return 1e-9;
    }

    @Override
    public long beginStage() {
        int stage = stages.number();
        if (stage == 1) {
            fill();
        }
        int worst = worstOpenTask();
        settled = worst < 0 || mcs.taskNats(best)[worst] >= mcs.taskNats(mcs.highest)[worst];
        movesLeft = 0;
        if (!settled && !progress.mustStop()) {
            descend(stage);
        }
        return UNLIMITED;
    }

    private void descend(int stage) {
        if (mcs.count() <= plan.provedAtOnce() || (mcs.hasOneSenderATask() && stage == 1)) {
            settled = branch(UNLIMITED);
        } else if (mcs.cell.userCount() <= LARGEST_SMALL_CELL && !plan.needsNoMoves()) {
            anneal(SMALL_CELL_HEAT, SMALL_CELL_WORK / stage);
            movesLeft = 3 * patience();
        } else if (plan.needsNoMoves() || (Kernels.sum(shares) > FULL_BUDGET && !plan.refilters())) {
            anneal(POLISH_HEAT, (plan.needsNoMoves() ? SHARED_NOISE_WORK : POLISH_WORK) / stage);
        } else {
            // A cap leaves up to a step of its user's power idle, and new filters free more, so the rounding is further
            // off.
            for (int round = 0; round < CAPPED_ROUNDS / stage / stage; round++) {
                anneal(CAPPED_HEAT, CAPPED_WORK);
            }
        }
    }

    private int patience() {
        return plan.patience() / stages.number() / stages.number();
    }

    /** Annealing cannot cross a plateau on which many senders must fall before one can rise, but these moves can. */
    @Override
    public Stream<Move> moves() {
        if (movesLeft == 0) {
            return Stream.empty();
        }
        int worst = worstOpenTask();
        Stream<Move> raises = stages.number() == 1 ? Raises.of(mcs, best, worst, work) : Stream.empty();
        Stream<Move> shakes = Stream.generate(() -> Move.shaken(mcs.cell, shares, mcs.users, mcs.tasks[worst], random));
        return Stream.concat(raises.limit(MOST_RAISES), shakes).limit(Math.min(patience(), movesLeft));
    }

    @Override
    public boolean gainsBy(Move move) {
        movesLeft--;
        double[] from = incumbent.feasible().repair(move.shares());
        int[] steps = mcs.stepsAt(from);
        for (int climb = 1; from != null; climb++) {
            LeastPowers climbing = new LeastPowers(mcs, mcs.cell.at(from), work);
            if (!climbing.reset(steps)) {
                break;
            }
            StepRaises.fill(mcs, climbing, work);
            int[] found =
                    new McsAnnealing(mcs, climbing, stages, random).run(MOVE_HEAT, plan.moveWork() * mcs.count(), work);
            if (!mcs.isBetter(found, steps)) {
                break;
            }
            steps = found;
            from = climb < plan.climbs() ? mcs.leastShares(steps, 0, work::outOfTime) : null;
        }
        return consider(steps);
    }

    @Override
    public void endStage() {
        if (!settled && mcs.count() <= plan.mostProved()) {
            settled = branch(PROOF_WORK / stages.number());
        }
        proved |= stages.number() == 1 && settled && whole;
        double[] logErrors = mcs.logErrors(best);
        int worst = stages.worstOpen(logErrors);
        boolean standsClear = Arrays.stream(stages.openTasks())
                .allMatch(task -> task == worst || logErrors[worst] - logErrors[task] >= CLEAR_GAP);
        if (worst >= 0 && (settled || standsClear)) {
            // The sum may come out a little lower in another order.
            stages.hold(worst, mcs.taskNats(best)[worst] * (1 - 1e-12));
        }
    }

    private int worstOpenTask() {
        return stages.worstOpen(mcs.logErrors(best));
    }

    private void anneal(double heat, long workForEachSender) {
        LeastPowers start = progress.mustStop() ? null : powersAtBest();
        if (start != null) {
            consider(new McsAnnealing(mcs, start, stages, random)
                    .run(heat, workForEachSender * Math.min(mcs.count(), MOST_PAID_SENDERS), work));
        }
    }

    /** One iteration. Returns whether the steps were better. */
    private boolean consider(int[] steps) {
        boolean better = mcs.isBetter(steps, best) && keep(steps);
        if (better) {
            fill();
        } else {
            incumbent.completed();
        }
        return better;
    }

    /** One iteration. Returns whether the worst open task is proved unable to gain. */
    boolean branch(long allowance) {
        if (progress.mustStop() || !mcs.cell.prepare(mcs.users, mcs.count(), progress::outOfTime)) {
            return false;
        }
        work.allow(allowance);
        BranchAndBound search = new BranchAndBound(mcs, stages, best, work);
        boolean complete = search.run();
        complete &= keep(search.best());
        fill();
        return complete;
    }

    /** The receiver's filters follow the best shares. Null if time ran out. */
    private @Nullable LeastPowers powersAtBest() {
        if (progress.outOfTime() || !mcs.cell.prepare(mcs.users, mcs.count(), progress::outOfTime)) {
            return null;
        }
        if (powers == null || plan.refilters()) {
            powers = new LeastPowers(mcs, mcs.cell.at(shares), work);
        }
        return Arrays.equals(powers.steps(), best) || powers.reset(best) ? powers : null;
    }

    /** Ends an iteration by spending what power is left. */
    private void fill() {
        LeastPowers filled = powersAtBest();
        if (filled != null) {
            StepRaises.fill(mcs, filled, work);
            keep(filled.steps());
        }
        incumbent.offer(shares);
        incumbent.completed();
    }

    /** Solves for the shares afresh, so that no rounding of the search reaches the answer. False if that failed. */
    private boolean keep(int[] steps) {
        if (exact && Arrays.equals(steps, best)) {
            return true;
        }
        double[] least = mcs.sharesFor(steps, () -> steps.length > LARGEST_SMALL_CELL && progress.outOfTime());
        if (least != null) {
            best = steps;
            shares = least;
            exact = true;
        }
        return least != null;
    }
}
