package dev.lcpa.schedule;

import dev.lcpa.solver.scaled.Stages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best mean rates if grants had to fit only on average. No task could gain on them but at another's cost.
 *
 * @param prices those at the least worst error, which bound every schedule
 * @param logError each task is at or below it, or has all that it can get
 */
record Relaxation(Demands demands, Master.Optimum prices, double logError, double[] rates) {

    /** A programme whose optimum is a rate for each user. */
    interface Programme extends LevelSearch.Programme {
        /** The optimum at the least level, with any columns that it takes. Null if time ran out. */
        Master.@Nullable Optimum descend(LevelSearch level);

        double[] ratesAt(Master.Optimum optimum);
    }

    /** It starts near the errors of a known schedule. Null if the floors do not fit, or time ran out. */
    static @Nullable Relaxation solve(Demands demands, Programme programme, TimeShares known) {
        Stages stages = new Stages(demands.tasks.length);
        List<Relaxation> found = new ArrayList<>();
        stages.run(
                () -> {
                    LevelSearch level = new LevelSearch(demands, programme, stages, 1, known);
                    Master.Optimum optimum = programme.descend(level);
                    if (optimum != null) {
                        double[] rates = programme.ratesAt(optimum);
                        found.add(new Relaxation(demands, optimum, level.logError(), rates));
                        level.holdStuckTasks(optimum, rates);
                    }
                },
                // What goes to one task is lost to all others, unless they share users.
                () -> !demands.sharesUsers());
        return found.isEmpty() ? null : found.get(0).withRates(found.get(found.size() - 1).rates);
    }

    private Relaxation withRates(double[] others) {
        return new Relaxation(demands, prices, logError, others);
    }

    /** Whether each task's log error in this schedule is at most the tolerance above that here. */
    boolean isMatchedBy(TimeShares schedule, double tolerance) {
        double[] reached = demands.logErrors(schedule);
        double[] least = demands.cell.logErrors(demands.tasks, rates);
        return IntStream.range(0, reached.length).allMatch(task -> reached[task] <= least[task] + tolerance);
    }
}
