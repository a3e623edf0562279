package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import java.util.ArrayList;
import java.util.List;

/**
 * A request's cell, with what was doubtful in the way it was written, and where each task's curve came from.
 *
 * @param buildMicros the time that converting units, copying gains and fitting curves took
 */
public record PostedCell(Cell cell, List<Warning> warnings, List<PostedCurve> curves, long buildMicros) {

    /** The allocation with its time counted from the validated request. */
    public Allocation withBuildTime(Allocation allocation) {
        return new Allocation(
                allocation.solver(),
                allocation.solution(),
                allocation.evaluation(),
                buildMicros + allocation.solveMicros());
    }

    /** The request's warnings, then those about its curves at these sample counts, then the given ones. */
    public List<WarningAnswer> warningsWith(Evaluation evaluation, List<Warning> others) {
        List<Warning> all = new ArrayList<>(warnings);
        for (int task = 0; task < curves.size(); task++) {
            for (Warning doubt : curves.get(task).doubtsAt().apply(evaluation.taskSamples(task))) {
                all.add(new Warning(
                        doubt.code(),
                        "Task '%s': %s".formatted(cell.tasks().get(task).id(), doubt.detail())));
            }
        }
        all.addAll(others);
        return WarningAnswer.of(all);
    }
}
