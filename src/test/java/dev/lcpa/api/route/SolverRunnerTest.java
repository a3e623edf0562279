package dev.lcpa.api.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcpa.api.HttpContract;
import dev.lcpa.api.route.allocation.AllocationRequest;
import dev.lcpa.api.wire.cell.CellMapper;
import dev.lcpa.api.wire.cell.PostedCell;
import dev.lcpa.cell.Cell;
import dev.lcpa.solver.Allocation;
import dev.lcpa.solver.Deadline;
import dev.lcpa.solver.Solution;
import dev.lcpa.solver.Solver;
import dev.lcpa.solver.SolverInfo;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.Status;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class SolverRunnerTest extends HttpContract {

    @Autowired
    CellMapper mapper;

    @Autowired
    SolverRunner runner;

    @Autowired
    MeterRegistry registry;

    /** Takes 5 ms by the clock, and claims a bound of 1. */
    private record Boaster(AtomicLong nanos) implements Solver {

        @Override
        public SolverInfo info() {
            return new SolverInfo("boaster", "", "", "", "");
        }

        @Override
        public Solution solve(Cell cell, SolverOptions options, Deadline deadline) {
            nanos.addAndGet(5_000_000);
            return new Solution(
                    new double[cell.userCount()],
                    Status.OPTIMAL,
                    "boast",
                    1,
                    OptionalDouble.of(1),
                    List.of(),
                    List.of());
        }
    }

    @Test
    void theTimeCountsFromTheValidatedRequestAndAFalseBoundIsCounted() {
        AllocationRequest request = JSON.treeToValue(example("paper-four-users"), AllocationRequest.class);
        AtomicLong nanos = new AtomicLong();
        // Every reading of the clock takes 1 ms, so each stopwatch shows that much.
        Deadline deadline = Deadline.after(Duration.ofMinutes(1), () -> nanos.addAndGet(1_000_000));

        PostedCell posted = mapper.toCell(request, deadline);
        Allocation allocation = runner.allocate(new Boaster(nanos), posted, SolverOptions.DEFAULTS, deadline);

        assertThat(posted.buildMicros()).isEqualTo(1000);
        assertThat(allocation.solveMicros()).isEqualTo(1000 + 6000);
        assertThat(registry.get("lcpa.solve.dropped.bounds")
                        .tag("solver", "boaster")
                        .counter()
                        .count())
                .isEqualTo(1);
    }
}
