package dev.lcpa.solver.search;

import dev.lcpa.solver.scaled.Stages;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a radio model brings to the {@link Search}: a way from any shares down to a local optimum. */
public interface Descent {

    /** From the model's own starts. Null if there is nothing to search, or no time; the incumbent then has the answer. */
    @Nullable
    Optimum fromColdStart();

    /** From feasible shares, with no effect on any other optimum. Null as above. */
    @Nullable
    Optimum from(double[] shares);

    /** No feasible shares have a lower log error. */
    double bound();

    /** A local optimum, which the search improves in place, stage by stage. */
    interface Optimum {

        Stages stages();

        /** The log error of the worst open task, as the model sees it. */
        double cost();

        /** The least fall of the cost that is more than the descent's own noise. */
        double resolution();

        /** Whether its start was an earlier answer, so near to it that a new search would find nothing. */
        default boolean needsNoSearch() {
            return false;
        }

        /** Descends for the tasks that are open now, and returns the work that its moves may take. */
        long beginStage();

        /** The changes of who sends that are worth a try, the likeliest first. */
        Stream<Move> moves();

        /** Descends from the move, and stays there if that is better. */
        boolean gainsBy(Move move);

        /** Holds the tasks that cannot gain. */
        void endStage();

        /** By the end of this, the incumbent has been offered its shares, which are no worse than its start. */
        default void finish() {}
    }
}
