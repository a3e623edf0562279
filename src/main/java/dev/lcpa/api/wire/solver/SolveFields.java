package dev.lcpa.api.wire.solver;

import dev.lcpa.api.wire.cell.CellFields;
import dev.lcpa.solver.SolverOptions;
import dev.lcpa.solver.registry.Solvers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request with a cell and a solver block, which {@link SolverRules} checks. */
public interface SolveFields extends CellFields {

    @Nullable
    SolverFields solver();

    /** Null too on a route that takes none. */
    default @Nullable Double slack() {
        return null;
    }

    default SolverOptions toOptions() {
        Double slack = slack();
        return slack == null
                ? solverOrDefaults().toOptions()
                : solverOrDefaults().toOptions().withSlack(slack);
    }

    default SolverFields solverOrDefaults() {
        return Objects.requireNonNullElse(solver(), SolverFields.DEFAULTS);
    }

    /** What {@code solver.name} may be. */
    default List<String> solverNames() {
        return Solvers.names();
    }
}
