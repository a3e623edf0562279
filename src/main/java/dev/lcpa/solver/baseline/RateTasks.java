package dev.lcpa.solver.baseline;

import dev.lcpa.cell.Cell;
import dev.lcpa.cell.Curve;
import dev.lcpa.cell.Task;
import dev.lcpa.cell.User;
import dev.lcpa.solver.scaled.ScaledCell;
import java.util.ArrayList;
import java.util.List;

/** What a baseline sees of a cell: the users that can send, with their caps, and neither tasks nor sample bounds. */
final class RateTasks {
    private RateTasks() {}

    /** A cell whose only task is fed by every user, and has an error of one over the sum of their rates. */
    static ScaledCell oneForAll(ScaledCell scaled) {
        return with(scaled, List.of(scaled.cell().users().stream().map(User::id).toList()));
    }

    /** A cell with such a task for each user. */
    static ScaledCell oneForEach(ScaledCell scaled) {
        return with(
                scaled,
                scaled.cell().users().stream().map(user -> List.of(user.id())).toList());
    }

    private static ScaledCell with(ScaledCell scaled, List<List<String>> members) {
        Cell cell = scaled.cell();
        List<User> users = new ArrayList<>();
        for (User user : cell.users()) {
            users.add(User.of(user.id()).withMaxPowerWatts(scaled.cap()[users.size()] > 0 ? user.maxPowerWatts() : 0));
        }
        List<Task> tasks = members.stream()
                .map(ids ->
                        new Task(ids.get(0), ids, Curve.of(1, 1), cell.link().bitsPerNat(), 0, 1))
                .toList();
        return new ScaledCell(new Cell(cell.link(), users, cell.channel(), tasks));
    }
}
