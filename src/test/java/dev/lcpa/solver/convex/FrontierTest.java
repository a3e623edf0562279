package dev.lcpa.solver.convex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrontierTest {

    @Test
    void onceFullItGoesDepthFirstAndLosesNothing() {
        Frontier frontier = new Frontier(2);
        for (double bound : new double[] {3, 2, 1, 4}) {
            frontier.add(new Region(new double[0], new double[0], bound));
        }
        assertThat(frontier.bound()).isEqualTo(1);
        assertThat(IntStream.range(0, 4).mapToObj(i -> frontier.take().bound())).containsExactly(4.0, 1.0, 2.0, 3.0);
        assertThat(frontier.bound()).isInfinite();
    }
}
