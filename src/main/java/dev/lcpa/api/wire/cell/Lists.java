package dev.lcpa.api.wire.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** For the lists of every allocation, where setting up a stream costs more than a small cell's few items. */
final class Lists {

    private Lists() {}

    static <T> List<T> tabulate(int size, IntFunction<T> itemAt) {
        List<T> items = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            items.add(itemAt.apply(i));
        }
        return items;
    }
}
