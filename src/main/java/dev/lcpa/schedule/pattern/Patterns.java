package dev.lcpa.schedule.pattern;

import dev.lcpa.cell.Pattern;
import dev.lcpa.numeric.WorkBudget;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source of one cell's patterns. A pattern's worth is the sum of its rates, each at its user's price for a nat. */
public interface Patterns {
    /** The same source before any search, with work of its own. */
    Patterns afresh(WorkBudget work);

    /** Each user's highest rate, which it has alone. Do not change the array. */
    double[] ratesAlone();

    /** The pattern of that rate. It is empty if the user can send nothing. */
    Pattern alone(int user);

    /** Whether a pattern can have several users. If not, those {@link #alone} are all that there are. */
    boolean combinesUsers(int layers);

    /** Whether {@link #above} misses nothing. */
    boolean isExact(int layers);

    /** Some patterns of several users that are worth more than the floor. A search starts from those in use. */
    List<Pattern> above(double floor, double[] perNat, int layers, List<Pattern> inUse);

    /** No pattern of so many layers is worth more. */
    double mostWorth(double[] perNat, int layers);

    /** Patterns in which each of these users, all of which can send, has one turn. Null if time ran out. */
    @Nullable
    List<Pattern> turnsFor(int[] users, int layers);
}
