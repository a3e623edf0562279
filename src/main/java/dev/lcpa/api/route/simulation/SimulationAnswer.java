package dev.lcpa.api.route.simulation;

import dev.lcpa.api.http.Problems;
import dev.lcpa.simulation.Outcome;
import dev.lcpa.simulation.Sweep;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

@Schema(name = "Simulation", description = "Means over the draws. The errors are those that the curves predict.")
record SimulationAnswer(
        @Schema(description = "The field that was varied.") SweptParameter parameter,
        @Schema(description = "The seed of the draws.") long seed,

        @Schema(description = "The channels drawn for each value.")
        int draws,

        @Schema(description = "In the order of the request's values.")
        List<SweepPoint> points) {

    @Schema(name = "SimulationPoint", description = "The solvers at one value.")
    record SweepPoint(
            @Schema(description = "In the unit of the parameter.")
            double value,

            @Schema(description = "In the order of the request's solvers.")
            List<Result> results) {}

    @Schema(
            name = "SimulationResult",
            description = "One solver's means, or the problem of the first draw on which it had no answer.")
    record Result(
            @Schema(description = "The solver's name.") String solver,
            @Nullable SummaryAnswer summary,
            @Nullable ProblemDetail problem) {

        static Result of(Outcome outcome) {
            return outcome instanceof Outcome.Refusal refusal
                    ? new Result(outcome.solver(), null, Problems.of(refusal.cause()))
                    : new Result(outcome.solver(), SummaryAnswer.of((Outcome.Summary) outcome), null);
        }
    }

    static SimulationAnswer of(SweepFields sweep, Sweep run, List<List<Outcome>> outcomes) {
        List<SweepPoint> points = IntStream.range(0, outcomes.size())
                .mapToObj(i -> new SweepPoint(
                        sweep.values()[i],
                        outcomes.get(i).stream().map(Result::of).toList()))
                .toList();
        return new SimulationAnswer(sweep.parameter(), run.seed(), run.draws(), points);
    }
}
