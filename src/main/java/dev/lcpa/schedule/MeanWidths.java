package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.schedule.pattern.WidthCurve;
import dev.lcpa.solver.scaled.ScaledTask;
import dev.lcpa.solver.scaled.Stages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule on a shared band if the grants had to fit only on average, and not in each slot. The users then do
 * not depend on each other: blocks are the master's time, and each side of a user's hull is a piece of it. The prices
 * bound every schedule, and the widths, once interleaved, are the best schedule or a close start for it.
 */
final class MeanWidths {
    /** The weakest user's blocks cost this share more than the strongest's, so that a tie goes to less power. */
    private static final double TIE_BREAK = 1e-6;

    /** From one slope to the next at which a task's users are asked how many blocks they would take. */
    private static final double SLOPE_RATIO = 0.8;

    private static final int MOST_SLOPES = 60;

    private final Demands demands;
    private final Grants grants;
    private final Master.Optimum optimum;
    private final double logError;
    private final boolean settlesEveryTask;
    private final double[] rates;

    private MeanWidths(
            Demands demands, Grants grants, List<Master.Piece> pieces, Master.Optimum optimum, LevelSearch level) {
        this.demands = demands;
        this.grants = grants;
        this.optimum = optimum;
        logError = level.logError();
        settlesEveryTask = IntStream.range(0, demands.tasks.length)
                .allMatch(
                        task -> !level.wantsMore(task) || optimum.taskPrices()[task] > 0 || optimum.needs()[task] == 0);
        rates = new double[demands.userCount()];
        for (int i = 0; i < pieces.size(); i++) {
            rates[pieces.get(i).user()] += pieces.get(i).rate() * optimum.shares()[i];
        }
    }

    /** It starts near the errors of a known schedule. Null if the floors do not fit, or time ran out. */
    static @Nullable MeanWidths solve(Demands demands, Grants grants, TimeShares known, WorkBudget work) {
        List<Master.Piece> pieces = piecesOf(demands, grants);
        LevelSearch level = new LevelSearch(
                demands, Master.ofPieces(demands, pieces, work), new Stages(demands.tasks.length), 1, known);
        Master.Optimum optimum = level.solve();
        return optimum == null ? null : new MeanWidths(demands, grants, pieces, optimum, level);
    }

    private static List<Master.Piece> piecesOf(Demands demands, Grants grants) {
        double[] leastSlopes = Kernels.tabulate(demands.tasks.length, task -> leastSlope(demands, grants, task));
        List<Master.Piece> pieces = new ArrayList<>();
        int[] users = grants.strongestFirst();
        for (int rank = 0; rank < users.length; rank++) {
            int user = users[rank];
            WidthCurve curve = grants.curve(user);
            int[] tasks = demands.tasksOf[user];
            int lastOfUse = curve.cornerAt(tasks.length == 1 ? leastSlopes[tasks[0]] : 0);
            int from = 0;
            for (int corner = 0;
                    demands.isWanted(user) && from < curve.widest() && curve.rate(from) < demands.maxRate[user]; ) {
                // The sides that no schedule would use are merged into one, which keeps the task's reach.
                corner = corner < lastOfUse || curve.rate(from) < demands.minRate[user]
                        ? corner + 1
                        : curve.lastCorner();
                int to = curve.widthAt(corner);
                double length = (double) (to - from) / grants.blocks();
                double rate = (curve.rate(to) - curve.rate(from)) / length;
                pieces.add(new Master.Piece(user, curve.rate(from), rate, length, 1 + TIE_BREAK * rank / users.length));
                from = to;
            }
        }
        return pieces;
    }

    /** The task's users can fill the whole band with blocks that each bring more than this. */
    private static double leastSlope(Demands demands, Grants grants, int task) {
        int[] members = demands.tasks[task].members();
        double slope = 0;
        for (int user : members) {
            slope = Math.max(slope, grants.curve(user).slopeAfter(0));
        }
        for (int step = 0; step < MOST_SLOPES; step++) {
            slope *= SLOPE_RATIO;
            int blocks = 0;
            for (int user : members) {
                WidthCurve curve = grants.curve(user);
                int width = curve.widthAt(curve.cornerAt(slope));
                blocks += curve.rate(width) <= demands.maxRate[user] ? width : 0;
            }
            if (blocks >= grants.blocks()) {
                return slope;
            }
        }
        return 0;
    }

    /** Each task is at or below it, or has all that it can get. */
    double logError() {
        return logError;
    }

    Master.Optimum prices() {
        return optimum;
    }

    /** Whether no task could do better than in this schedule, by more than the tolerance and at no other's cost. */
    boolean isMatchedBy(TimeShares schedule, double tolerance) {
        double[] reached = demands.logErrors(schedule);
        return settlesEveryTask
                && IntStream.range(0, reached.length).allMatch(task -> {
                    ScaledTask own = demands.tasks[task];
                    return reached[task] <= own.logError(demands.cell.nats(own, rates)) + tolerance;
                });
    }

    /** With slots, each user's time on its wider grant is rounded to them; 0 leaves it. It may miss a floor. */
    TimeShares interleaved(int slots) {
        List<Interleaving.Alternation> alternations = new ArrayList<>();
        for (int user : Kernels.positivePlaces(rates)) {
            WidthCurve curve = grants.curve(user);
            int[] widths = curve.widthsAround(rates[user]);
            double narrowRate = curve.rate(widths[0]);
            double step = curve.rate(widths[1]) - narrowRate;
            double time = rates[user] <= narrowRate * (1 + 1e-10) ? 0 : Math.min(1, (rates[user] - narrowRate) / step);
            time = time > 1 - 1e-10 ? 1 : time;
            if (slots > 0) {
                time = Math.max(
                        Math.floor(time * slots), Math.ceil(slots * (demands.minRate[user] - narrowRate) / step));
            }
            alternations.add(
                    new Interleaving.Alternation(grants.alone(user, widths[0]), grants.alone(user, widths[1]), time));
        }
        TimeShares schedule = Interleaving.of(alternations, grants, Math.max(1, slots));
        return schedule.with(grants::withinBudget);
    }
}
