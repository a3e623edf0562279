package dev.lcpa.solver.registry;

import dev.lcpa.solver.Solver;
import dev.lcpa.solver.baseline.EqualSolver;
import dev.lcpa.solver.baseline.MaxMinFairSolver;
import dev.lcpa.solver.baseline.SumRateSolver;
import dev.lcpa.solver.baseline.WaterFillingSolver;
import dev.lcpa.solver.convex.AnalyticalSolver;
import dev.lcpa.solver.convex.GlobalSolver;
import dev.lcpa.solver.convex.MirrorProxSolver;
import dev.lcpa.solver.convex.MmSolver;
import java.util.List;
import java.util.Optional;

/** Every solver, by the name that a request uses. A new solver is one more entry here. */
public final class Solvers {

    /** The name of the solver that runs when a request names none. */
    public static final String DEFAULT = "auto";

    private static final List<Solver> ALL = List.of(
            new AutoSolver(),
            new GlobalSolver(new AutoSolver()),
            new MmSolver(),
            new AnalyticalSolver(),
            new MirrorProxSolver(),
            new SumRateSolver(),
            new MaxMinFairSolver(),
            new WaterFillingSolver(),
            new EqualSolver());

    private Solvers() {}

    public static List<Solver> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(solver -> solver.info().name()).toList();
    }

    public static Optional<Solver> find(String name) {
        for (Solver solver : ALL) {
            if (solver.info().name().equals(name)) {
                return Optional.of(solver);
            }
        }
        return Optional.empty();
    }

    /** Throws {@link IllegalArgumentException} if no solver has this name. */
    public static Solver named(String name) {
        return find(name)
                .orElseThrow(
                        () -> new IllegalArgumentException("no solver is named '" + name + "'; use one of " + names()));
    }
}
