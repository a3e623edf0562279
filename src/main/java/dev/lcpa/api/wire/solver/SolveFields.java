package dev.lcpa.api.wire.solver;

import dev.lcpa.api.wire.cell.CellFields;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.Solvers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request with a cell and a solver block, which {@link SolverRules} checks. */
public interface SolveFields extends CellFields {

    String SLACK =
            "The share by which the worst error or ratio may end above its least, where the other tasks gain more by that. From 0, the default, to 1.";
    String A_SHARE = "must be at most 1; it is a share, so 2% is 0.02";

    @Nullable
    SolverFields solver();

    /** Null too on a route that takes none. */
    default @Nullable Double slack() {
        return null;
    }

    default SolverOptions toOptions() {
        return solverOrDefaults().toOptions().withSlack(Objects.requireNonNullElse(slack(), 0.0));
    }

    default SolverFields solverOrDefaults() {
        return Objects.requireNonNullElse(solver(), SolverFields.DEFAULTS);
    }

    /** What {@code solver.name} may be. */
    default List<String> solverNames() {
        return Solvers.names();
    }
}
