package dev.lcpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Channel;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Link;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.User;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.registry.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoreFromJavaTest {

    @Test
    void allocatesWithNoServer() {
        Cell cell = new Cell(
                new Link(180e3, 20, 1, Units.dbmToWatts(-87), 0.02),
                List.of(User.of("ue-1"), User.of("ue-2")),
                Channel.ofGains(new double[][] {{2.1e-9, 0.9e-10}, {1.1e-10, 1.8e-9}}),
                List.of(
                        new Task("cnn", List.of("ue-1"), Curve.of(7.3, 0.69), 6276, 300, 1),
                        new Task("svm", List.of("ue-2"), Curve.of(5.2, 0.72), 324, 200, 1.2)));
        Allocation allocation = Solvers.named("auto").allocate(cell);
        double[] watts = allocation.evaluation().powersWatts();

        assertThat(watts[0] + watts[1]).isCloseTo(0.02, within(1e-9));
        assertThat(allocation.evaluation().weightedError(0))
                .isCloseTo(allocation.evaluation().weightedError(1), within(1e-6));
        assertThat(allocation.worstError())
                .isLessThan(Solvers.named("equal").allocate(cell).worstError());
    }

    @Test
    void theManualShowsTheseLines() throws IOException {
        ManualSnippets.assertQuotes("The core from Java", Path.of("src/test/java/dev/lcpa/CoreFromJavaTest.java"));
    }
}
