package dev.lcpa.solver;

import static dev.lcpa.cell.Figures.brief;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.User;
import dev.lcpa.cell.Warning;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** What a solver leaves out of a posted cell, and what follows from that for its answer. */
final class ModelGap {

    private final Solver solver;
    private final String name;
    private final Cell posted;
    private final Set<RadioFeature> ignored;
    private final Cell modelled;

    ModelGap(Solver solver, Cell posted) {
        this.solver = solver;
        this.posted = posted;
        name = solver.info().name();
        ignored = ignoredIn(posted, solver.capabilities());
        Cell cell = posted;
        for (RadioFeature feature : ignored) {
            cell = feature.removedFrom(cell);
        }
        modelled = cell;
    }

    static Set<RadioFeature> ignoredIn(Cell cell, Capabilities capabilities) {
        Set<RadioFeature> ignored = EnumSet.allOf(RadioFeature.class);
        ignored.removeIf(feature -> capabilities.models().contains(feature) || !feature.isIn(cell));
        return ignored;
    }

    /** Runs the solver on the cell as it sees it. */
    Solution solve(SolverOptions options, Deadline deadline) {
        if (solver.capabilities().keepsMinSamples() && ignored.contains(RadioFeature.INTERFERENCE)) {
            refuseMinSamples();
        }
        try {
            return solver.solve(modelled, options, deadline);
        } catch (InfeasibleBoundsException infeasible) {
            if (overstatesEveryRate()) {
                throw infeasible;
            }
            throw new NotApplicableException(
                    name,
                    "it ignores " + ignoredRadio() + ", and without that it cannot meet the minSamples",
                    "'auto'");
        }
    }

    private void refuseMinSamples() {
        for (User user : posted.users()) {
            if (user.minSamples() > 0) {
                throw new NotApplicableException(
                        name,
                        "it ignores interference, so it cannot promise the minSamples of '" + user.id() + "'",
                        "'auto' or 'mm'");
            }
        }
    }

    /** A proof is of another cell, and so is a bound, unless that cell is the easier one. */
    Solution qualify(Solution solution, Evaluation real) {
        if (ignored.isEmpty()) {
            return solution;
        }
        String expected = brief(real.scoredIn(modelled).worstRatio());
        String reached = brief(real.worstRatio());
        String errors = "it expected a %s of %s, %s"
                .formatted(
                        posted.worstName(),
                        expected,
                        reached.equals(expected) ? "which these powers keep" : "and gets " + reached);
        List<Warning> warnings = new ArrayList<>(solution.warnings());
        if (ignored.contains(RadioFeature.INTERFERENCE)) {
            warnings.add(new Warning(
                    "interference-ignored",
                    "'%s' ignores interference: %s. 'auto' counts interference.".formatted(name, errors)));
        }
        if (!ignoredRadio().isEmpty()) {
            warnings.add(new Warning(
                    "radio-ignored",
                    "'%s' ignores %s: %s. 'auto' models the whole link.".formatted(name, ignoredRadio(), errors)));
        }
        return solution.unproved(overstatesEveryRate() ? solution.lowerBound() : OptionalDouble.empty(), warnings);
    }

    OptionalDouble promisedWorstError(double[] powersWatts) {
        return ignored.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Evaluation.of(modelled, powersWatts).worstError());
    }

    private String ignoredRadio() {
        List<String> parts = ignored.stream()
                .filter(feature -> feature != RadioFeature.INTERFERENCE)
                .map(feature -> feature.description)
                .toList();
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /**
     * MMSE beats other filters, though not the absence of interference. Mean gains overstate a concave rate, which one
     * with interference is not. A caller's own table may beat Shannon.
     */
    private boolean overstatesEveryRate() {
        if (ignored.contains(RadioFeature.MMSE_RECEIVER) && !ignored.contains(RadioFeature.INTERFERENCE)) {
            return false;
        }
        if (ignored.contains(RadioFeature.FADING)
                && (RadioFeature.INTERFERENCE.isIn(modelled) || RadioFeature.MCS_TABLE.isIn(modelled))) {
            return false;
        }
        return !(ignored.contains(RadioFeature.MCS_TABLE)
                && posted.link().rateModel().beatsShannon());
    }
}
