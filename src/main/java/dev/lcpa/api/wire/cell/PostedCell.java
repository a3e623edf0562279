package dev.lcpa.api.wire.cell;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Evaluation;
import dev.lcpa.cell.Units;
import dev.lcpa.cell.Warning;
import dev.lcpa.solver.Allocation;
import dev.lcpa.wire.task.PostedCurve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request's cell, with what was doubtful in the way it was written, and where each task's curve came from.
 *
 * @param users as posted, with the current powers and caps that their headroom reports give
 * @param fromSnrs whether the gains were worked out from the users' current powers
 * @param buildMicros the time that converting units, copying gains and fitting curves took
 */
public record PostedCell(
        Cell cell,
        List<UserFields> users,
        boolean fromSnrs,
        List<Warning> warnings,
        List<PostedCurve> curves,
        long buildMicros) {

    /** The current power that the service worked out or worked from, for the answer to repeat; null if there is none. */
    public @Nullable Double currentPowerDbm(int user) {
        return fromSnrs || users.get(user).headroom() != null ? users.get(user).currentPowerDbm() : null;
    }

    /** The cap that goes with {@link #currentPowerDbm}. */
    public @Nullable Double maxPowerDbm(int user) {
        UserFields fields = users.get(user);
        if (currentPowerDbm(user) == null) {
            return null;
        }
        return fields.maxPowerWatts() == null
                ? fields.maxPowerDbm()
                : Double.valueOf(Units.wattsToDbm(fields.maxPowerWatts()));
    }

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
        all.addAll(PostedCurve.doubts(curves, evaluation));
        all.addAll(others);
        return WarningAnswer.of(all);
    }
}
