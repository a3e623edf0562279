package dev.lcpa.cell;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ids as they appear in messages. */
public final class Names {

    private static final int MOST_NAMED = 5;

    private Names() {}

    /** Such as {@code 'a', 'b' and 7 more}. */
    public static String firstFew(List<String> ids) {
        String named = ids.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"));
        return ids.size() > MOST_NAMED ? named + " and " + (ids.size() - MOST_NAMED) + " more" : named;
    }

    /** The template with the first few that it concerns in place of its %s; empty if it concerns none. */
    public static Optional<String> sentence(
            String template, int count, IntFunction<String> idOf, IntPredicate concerns) {
        List<String> ids =
                IntStream.range(0, count).filter(concerns).mapToObj(idOf).toList();
        return ids.isEmpty() ? Optional.empty() : Optional.of(template.formatted(firstFew(ids)));
    }
}
