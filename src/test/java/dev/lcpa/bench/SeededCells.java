package dev.lcpa.bench;

import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Deadline;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Benchmarks take turns over several draws, so that neither one lucky cell nor the branch predictor sets the figure. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public abstract class SeededCells {

    static final int DRAWS = 8;

    final Cell[] cells = new Cell[DRAWS];

    private int turn;

    static Deadline unhurried() {
        return Deadline.after(Duration.ofMinutes(1));
    }

    void draw(String family) {
        Arrays.setAll(cells, seed -> Families.draw(family, seed));
    }

    int next() {
        turn = (turn + 1) % DRAWS;
        return turn;
    }
}
