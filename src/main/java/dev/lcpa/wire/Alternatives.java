package dev.lcpa.wire;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fields of one object that say the same thing in different ways. */
public final class Alternatives {

    private Alternatives() {}

    /** The values are those of the named fields of the object at the pointer, in order. */
    public static void exactlyOne(
            String pointer, List<String> names, Violations violations, @Nullable Object... values) {
        List<String> given = new ArrayList<>();
        boolean unreadable = false;
        for (int i = 0; i < values.length; i++) {
            if (values[i] != null) {
                given.add(names.get(i));
            }
        }
        for (int i = 1; i < given.size(); i++) {
            violations.add(pointer + "/" + given.get(i), "cannot stand beside " + given.get(0) + "; keep one");
        }
        if (given.isEmpty()) {
            for (String name : names) {
                unreadable |= violations.has(pointer + "/" + name);
            }
            if (!unreadable) {
                violations.add(
                        pointer + "/" + names.get(0),
                        "is required, or in its place " + String.join(" or ", names.subList(1, names.size())));
            }
        }
    }
}
