package dev.lcpa.solver.convex;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;

/**
 * The regions still to search, lowest bound first. Once it is full it goes depth first, which holds one more region a
 * level of the tree, so memory stays bounded and nothing is dropped.
 */
final class Frontier {

    private final int capacity;
    private final PriorityQueue<Region> queue = new PriorityQueue<>(Comparator.comparingDouble(Region::bound));
    private final Deque<Region> dive = new ArrayDeque<>();

    Frontier(int capacity) {
        this.capacity = capacity;
    }

    void add(Region region) {
        if (dive.isEmpty() && queue.size() < capacity) {
            queue.add(region);
        } else {
            dive.push(region);
        }
    }

    Region take() {
        return dive.isEmpty() ? queue.remove() : dive.pop();
    }

    /** The lowest bound of any region; infinite if there is none. */
    double bound() {
        double bound =
                queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.element().bound();
        for (Region region : dive) {
            bound = Math.min(bound, region.bound());
        }
        return bound;
    }
}
