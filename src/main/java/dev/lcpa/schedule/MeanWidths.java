package dev.lcpa.schedule;

import dev.lcpa.numeric.Kernels;
import dev.lcpa.numeric.WorkBudget;
import dev.lcpa.schedule.pattern.Grants;
import dev.lcpa.schedule.pattern.WidthCurve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule on a shared band if the grants had to fit only on average, and not in each slot. The users then do
 * not depend on each other: blocks are the master's time, and each side of a user's hull is a piece of it. The prices
 * bound every schedule, and the widths, once interleaved, are the best schedule or a close start for it.
 */
final class MeanWidths implements Relaxation.Programme {
    /** The weakest user's blocks cost this share more than the strongest's, so that a tie goes to less power. */
    private static final double TIE_BREAK = 1e-6;

    /** From one slope to the next at which a task's users are asked how many blocks they would take. */
    private static final double SLOPE_RATIO = 0.8;

    private static final int MOST_SLOPES = 60;

    private final int userCount;
    private final List<Master.Piece> pieces;
    private final Master master;

    MeanWidths(Demands demands, Grants grants, WorkBudget work) {
        userCount = demands.userCount();
        pieces = piecesOf(demands, grants);
        master = Master.ofPieces(demands, pieces, work);
    }

    @Override
    public Master.@Nullable Optimum solve(double[] needs) {
        return master.solve(needs);
    }

    @Override
    public Master.@Nullable Optimum descend(LevelSearch level) {
        return level.solve();
    }

    @Override
    public double[] ratesAt(Master.Optimum optimum) {
        double[] rates = new double[userCount];
        for (int i = 0; i < pieces.size(); i++) {
            rates[pieces.get(i).user()] += pieces.get(i).rate() * optimum.shares()[i];
        }
        return rates;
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
                // The sides that no schedule would use are merged into one, which keeps the most that the task can get.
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
}
