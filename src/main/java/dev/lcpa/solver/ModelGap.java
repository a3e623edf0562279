package dev.lcpa.solver;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.User;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a solver leaves out of a posted cell, and what follows from that for its answer. */
final class ModelGap {

    private final String solver;
    private final Set<RadioFeature> ignored;
    private final Cell modelled;

    ModelGap(Solver solver, Cell posted) {
        this.solver = solver.info().name();
        ignored = ignoredIn(posted, solver.capabilities());
        Cell cell = posted;
        for (RadioFeature feature : ignored) {
            cell = feature.removedFrom(cell);
        }
        modelled = cell;
        if (solver.capabilities().keepsMinSamples() && ignored.contains(RadioFeature.INTERFERENCE)) {
            refuseMinSamples();
        }
    }

    static Set<RadioFeature> ignoredIn(Cell cell, Capabilities capabilities) {
        Set<RadioFeature> ignored = EnumSet.allOf(RadioFeature.class);
        ignored.removeIf(feature -> capabilities.models().contains(feature) || !feature.isIn(cell));
        return ignored;
    }

    private void refuseMinSamples() {
        for (User user : modelled.users()) {
            if (user.minSamples() > 0) {
                throw new NotApplicableException(
                        solver,
                        "it ignores interference, so it cannot promise the minSamples of '" + user.id() + "'",
                        "'auto' or 'mm'");
            }
        }
    }

    /** The cell as the solver sees it. */
    Cell modelled() {
        return modelled;
    }

    /** A proof is of another cell, but a lower bound stays: interference only lowers rates. */
    Solution qualify(Solution solution, Evaluation real) {
        if (ignored.isEmpty()) {
            return solution;
        }
        double expected = Evaluation.of(modelled, solution.powersWatts()).worstError();
        List<Warning> warnings = new ArrayList<>(solution.warnings());
        warnings.add(new Warning(
                "interference-ignored",
                "'%s' ignores interference: it expected a worst error of %s, and gets %s. 'auto' counts interference."
                        .formatted(solver, brief(expected), brief(real.worstError()))));
        return solution.unproved(solution.lowerBound(), warnings);
    }
}
