package dev.lcpa.cell.internal;

import java.util.List;
import java.util.stream.Collectors;

/** Ids as they appear in messages. */
public final class Names {

    private static final int MOST_NAMED = 5;

    private Names() {}

    /** Such as {@code 'a', 'b' and 7 more}. */
    public static String firstFew(List<String> ids) {
        String named = ids.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"));
        return ids.size() > MOST_NAMED ? named + " and " + (ids.size() - MOST_NAMED) + " more" : named;
    }
}
