package dev.lcpa.numeric;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Orders users, tasks or patterns by a score. */
public final class Ranking {
    private Ranking() {}

    /** Equal scores keep their order. */
    public static int[] highestFirst(IntStream places, IntToDoubleFunction score) {
        return places.boxed()
                .sorted(Comparator.comparingDouble(place -> -score.applyAsDouble(place)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
